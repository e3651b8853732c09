package org.spindos.formats;

import java.util.Optional;
import java.util.OptionalLong;
import org.spindos.formats.internal.sample.SampleSettings;
import org.spindos.model.InputException;

/** What the caller knows about a file of samples beyond its content. Immutable. */
public final class SampleOptions {
    private static final SampleOptions DEFAULTS =
            new SampleOptions(ReadOptions.defaults(), Optional.empty(), OptionalLong.empty(), Optional.empty());

    final ReadOptions dialect;
    final SampleSettings settings;

    private SampleOptions(
            ReadOptions dialect, Optional<String> countColumn, OptionalLong reads, Optional<BitOrder> bitOrder) {
        this.dialect = dialect;
        settings = new SampleSettings(countColumn, reads, bitOrder);
    }

    /** Takes everything from the file, and refuses what is ambiguous. */
    public static SampleOptions defaults() {
        return DEFAULTS;
    }

    /** Takes the decimal mark and the lines to skip from these options. */
    public SampleOptions withDialect(ReadOptions options) {
        return new SampleOptions(options, settings.countColumn(), settings.reads(), settings.bitOrder());
    }

    /** Names the column of counts or probabilities. The name {@code none} says that each row is one sample. */
    public SampleOptions withCountColumn(String name) {
        return new SampleOptions(dialect, Optional.of(name), settings.reads(), settings.bitOrder());
    }

    /** Gives the number of samples, which turns probabilities into counts. Counts must add up to it. */
    public SampleOptions withReads(long count) {
        if (count < 1 || count > SampleSettings.MAX_COUNT) {
            throw new InputException("the number of reads cannot be " + count);
        }
        return new SampleOptions(dialect, settings.countColumn(), OptionalLong.of(count), settings.bitOrder());
    }

    /** Gives the order of bit strings. Reading a file whose energies show the other is an error. */
    public SampleOptions withBitOrder(BitOrder order) {
        return new SampleOptions(dialect, settings.countColumn(), settings.reads(), Optional.of(order));
    }
}
