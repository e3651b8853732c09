package org.spindos.formats;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.formats.internal.result.CountTableSettings;
import org.spindos.formats.internal.result.TableNormalisation;
import org.spindos.model.InputException;

/** What the caller knows about a table of counts, or of their logarithms, beyond its content. Immutable. */
public final class CountTableOptions {
    private static final CountTableOptions DEFAULTS = new CountTableOptions(
            ReadOptions.defaults(), List.of(), OptionalInt.empty(), Optional.empty(), Optional.empty());

    final ReadOptions dialect;
    final CountTableSettings settings;

    private CountTableOptions(
            ReadOptions dialect,
            List<String> columns,
            OptionalInt spins,
            Optional<TableNormalisation> normalisation,
            Optional<Boolean> zerosAreEmpty) {
        this.dialect = dialect;
        settings = new CountTableSettings(columns, spins, normalisation, zerosAreEmpty);
    }

    /** Takes everything from the file, and refuses what is ambiguous. */
    public static CountTableOptions defaults() {
        return DEFAULTS;
    }

    /** Takes the decimal mark and the lines to skip from these options. */
    public CountTableOptions withDialect(ReadOptions options) {
        return new CountTableOptions(
                options, settings.columns(), settings.spins(), settings.normalisation(), settings.zerosAreEmpty());
    }

    /**
     * Names every column, in place of the table's heading: {@code E} or {@code E/N}; {@code count}, {@code ln} or
     * {@code log10}; {@code error}, {@code histogram}, or any other name for a column to ignore.
     */
    public CountTableOptions withColumns(List<String> names) {
        return new CountTableOptions(
                dialect, List.copyOf(names), settings.spins(), settings.normalisation(), settings.zerosAreEmpty());
    }

    /** Gives the number of spins. */
    public CountTableOptions withSpins(int count) {
        if (count < 1) {
            throw new InputException("an instance cannot have " + count + " spins");
        }
        return new CountTableOptions(
                dialect, settings.columns(), OptionalInt.of(count), settings.normalisation(), settings.zerosAreEmpty());
    }

    /** Says whether a logarithm of 0 marks an energy that was never visited, and not an occupied level. */
    public CountTableOptions withZerosAsEmpty(boolean empty) {
        return new CountTableOptions(
                dialect, settings.columns(), settings.spins(), settings.normalisation(), Optional.of(empty));
    }

    /** Says that the table has no arbitrary constant, whatever its counts add up to. */
    public CountTableOptions normalisedAsGiven() {
        return with(new TableNormalisation.AsGiven());
    }

    /** Rescales the counts so that they add up to 2^N. The table must cover the whole spectrum. */
    public CountTableOptions normalisedToTotal() {
        return with(new TableNormalisation.Total());
    }

    /** Rescales the counts so that the lowest level has this many states, counting both s and -s. */
    public CountTableOptions normalisedToLowest(BigInteger states) {
        if (states.signum() <= 0) {
            throw new InputException("the lowest level cannot have " + states + " states");
        }
        return with(new TableNormalisation.Lowest(states));
    }

    private CountTableOptions with(TableNormalisation rule) {
        return new CountTableOptions(
                dialect, settings.columns(), settings.spins(), Optional.of(rule), settings.zerosAreEmpty());
    }
}
