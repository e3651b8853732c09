package org.spindos.formats.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The caller's options as the reader of a table of counts sees them. What is empty is taken from the file. */
public record CountTableSettings(
        List<String> columns,
        OptionalInt spins,
        Optional<TableNormalisation> normalisation,
        Optional<Boolean> zerosAreEmpty) {}
