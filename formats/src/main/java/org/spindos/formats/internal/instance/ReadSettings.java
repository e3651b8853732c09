package org.spindos.formats.internal.instance;

import java.util.Optional;
import org.spindos.formats.DecimalMark;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;

/**
 * The caller's options as the readers see them. What is empty is taken from the file.
 *
 * @param needsSign whether an unstated sign deserves a warning; it does not if only the graph is used
 * @param maximises whether the highest values are wanted
 */
public record ReadSettings(
        Optional<InstanceFormat> format,
        Optional<Sign> sign,
        Optional<Vartype> vartype,
        Optional<Duplicates> duplicates,
        Optional<DecimalMark> decimalMark,
        int skippedLines,
        boolean needsSign,
        boolean maximises) {
    public TextTable table(Source source) {
        return new TextTable(source, skippedLines, decimalMark);
    }

    ReadSettings withDuplicates(Duplicates value) {
        return new ReadSettings(
                format, sign, vartype, Optional.of(value), decimalMark, skippedLines, needsSign, maximises);
    }

    /** Takes a meaning for duplicates, unless the caller has given one. */
    ReadSettings withDefault(Duplicates value) {
        return withDuplicates(duplicates.orElse(value));
    }

    ReadSettings withSkippedLines(int count) {
        return new ReadSettings(format, sign, vartype, duplicates, decimalMark, count, needsSign, maximises);
    }
}
