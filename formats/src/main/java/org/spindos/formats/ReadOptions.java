package org.spindos.formats;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.internal.instance.InstanceFormat;
import org.spindos.formats.internal.instance.ReadSettings;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;

/** What the caller knows about a file beyond its content. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions();

    // Only a fresh copy is ever changed, before it is handed out.
    private volatile @Nullable Sign sign;
    private volatile @Nullable InstanceFormat format;
    private volatile @Nullable Vartype vartype;
    private volatile @Nullable Duplicates duplicates;
    private volatile @Nullable DecimalMark decimalMark;
    private volatile int skippedLines;
    private volatile boolean graphOnly;
    private volatile boolean maximises;

    private ReadOptions() {}

    /** Takes everything from the file, and refuses what is ambiguous. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Gives the sign convention. Reading a file that states the other one is an error. */
    public ReadOptions withSign(Sign value) {
        return with(copy -> copy.sign = value);
    }

    /** Gives the format of an instance, such as {@code list} or {@code qubo}, so that it is not detected. */
    public ReadOptions withFormat(String name) {
        return with(copy -> copy.format = InstanceFormat.named(name));
    }

    /** Says whether the variables are spins or bits. Reading a file that states the other is an error. */
    public ReadOptions withVartype(Vartype value) {
        return with(copy -> copy.vartype = value);
    }

    /** Says what a bond means that is listed twice, or both ways. */
    public ReadOptions withDuplicates(Duplicates value) {
        return with(copy -> copy.duplicates = value);
    }

    /** Gives the decimal mark, so that it is not detected. */
    public ReadOptions withDecimal(DecimalMark mark) {
        return with(copy -> copy.decimalMark = mark);
    }

    /** Ignores the first lines of a text table. */
    public ReadOptions withSkippedLines(int count) {
        if (count < 0) {
            throw new InputException("the number of lines to skip cannot be " + count);
        }
        return with(copy -> copy.skippedLines = count);
    }

    /** Says that the highest values of the file's function are wanted. The energy is then its negative. */
    public ReadOptions maximising() {
        return with(copy -> copy.maximises = true);
    }

    /** Says that only the graph will be used, so that an unstated sign needs no warning. */
    public ReadOptions forGraph() {
        return with(copy -> copy.graphOnly = true);
    }

    ReadSettings settings() {
        return new ReadSettings(
                Optional.ofNullable(format),
                Optional.ofNullable(sign),
                Optional.ofNullable(vartype),
                Optional.ofNullable(duplicates),
                Optional.ofNullable(decimalMark),
                skippedLines,
                !graphOnly,
                maximises);
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.sign = sign;
        copy.format = format;
        copy.vartype = vartype;
        copy.duplicates = duplicates;
        copy.decimalMark = decimalMark;
        copy.skippedLines = skippedLines;
        copy.graphOnly = graphOnly;
        copy.maximises = maximises;
        change.accept(copy);
        return copy;
    }
}
