package org.spindos.exact.internal.ensemble;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.spindos.api.Execution;

/** Shares numbered states between threads in blocks that do not depend on the number of threads. */
public final class StateBlocks {
    private static final int STATES = 2048;

    private StateBlocks() {}

    /** Work on the states from one number, inclusive, to another, exclusive. */
    @FunctionalInterface
    public interface Work {
        void run(int block, int from, int to);
    }

    /** Returns an independent random stream for each block. */
    public static List<SplittableRandom> streams(int states, SplittableRandom random) {
        return Stream.generate(random::split).limit(blocks(states)).toList();
    }

    public static void forEach(int states, Execution execution, Work work) {
        execution.forEach(blocks(states), (worker, block) -> {
            int from = block * STATES;
            work.run(block, from, from + Math.min(STATES, states - from));
        });
    }

    private static int blocks(int states) {
        return (states - 1) / STATES + 1;
    }
}
