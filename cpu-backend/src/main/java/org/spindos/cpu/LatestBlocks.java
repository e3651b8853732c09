package org.spindos.cpu;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spindos.api.SpinBlocks;

/** The tables for the blocks that were last asked for. A population's threads share them, and a run changes them rarely. */
final class LatestBlocks<T> {
    private final Function<SpinBlocks, T> tabulate;
    private SpinBlocks blocks = SpinBlocks.none();
    private @Nullable T tables;

    LatestBlocks(Function<SpinBlocks, T> tabulate) {
        this.tabulate = tabulate;
    }

    synchronized T tablesOf(SpinBlocks wanted) {
        if (tables == null || !blocks.equals(wanted)) {
            tables = tabulate.apply(wanted);
            blocks = wanted;
        }
        return tables;
    }
}
