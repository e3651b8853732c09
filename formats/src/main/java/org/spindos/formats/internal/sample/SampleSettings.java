package org.spindos.formats.internal.sample;

import java.util.Optional;
import java.util.OptionalLong;
import org.spindos.formats.BitOrder;

/** The caller's options as the readers of samples see them. What is empty is taken from the file. */
public record SampleSettings(Optional<String> countColumn, OptionalLong reads, Optional<BitOrder> bitOrder) {
    /** Sums of counts up to this are exact in doubles. */
    public static final long MAX_COUNT = 1_000_000_000_000_000L;
}
