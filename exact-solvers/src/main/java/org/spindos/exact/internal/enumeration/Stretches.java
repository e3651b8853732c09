package org.spindos.exact.internal.enumeration;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.plan.CostText;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Instance;

/** A {@link GrayWalk} in equal stretches. They depend on the instance alone, and so do sums that are taken by stretch. */
final class Stretches {
    /** The time of a state that is only compared with a bound. */
    static final double STATE_SECONDS = 1e-9;

    private static final int MIN_SPINS = 14;
    private static final int MAX_COUNT_BITS = 20;
    /** Longer stretches would delay a cancellation. */
    private static final int MAX_SPINS = 26;

    private final GrayWalk walk;
    private final int count;
    private final long allDown;

    Stretches(Instance instance) {
        walk = new GrayWalk(instance);
        count = count(instance);
        allDown = instance.hasFields() ? 0 : (1L << instance.spins()) - 1;
    }

    static int count(Instance instance) {
        return 1 << Math.max(0, Math.min(MAX_COUNT_BITS, GrayWalk.freeSpins(instance) - MIN_SPINS));
    }

    /** Returns the number of states that a walk visits, or refuses an instance that has far too many. */
    static double states(Instance instance) {
        double states = Math.scalb(1.0, GrayWalk.freeSpins(instance));
        if (GrayWalk.freeSpins(instance) > MAX_COUNT_BITS + MAX_SPINS) {
            throw new RefusedException(description(instance) + " would take " + CostText.time(states * STATE_SECONDS)
                    + " on one core; " + ResourceLimits.TRY_SAMPLING);
        }
        return states;
    }

    static String description(Instance instance) {
        return "enumeration of 2^" + instance.spins() + " states";
    }

    int count() {
        return count;
    }

    /** Returns the mask that turns a state into the one of equal energy that the walk leaves out; 0 if there is none. */
    long reversal() {
        return allDown;
    }

    void visit(int stretch, GrayWalk.BlockVisitor visitor) {
        long length = walk.blocks() / count;
        walk.visitStates(stretch * length, (stretch + 1) * length, visitor);
    }

    /** Runs a task for each stretch, on all threads, and reports the progress. */
    void forEach(Execution execution, IntConsumer task) {
        AtomicInteger done = new AtomicInteger();
        execution.forEach(count, (worker, stretch) -> {
            task.accept(stretch);
            execution.progress().report((double) done.incrementAndGet() / count);
        });
    }

    /** Returns the lowest energy in each stretch. */
    long[] minima(Execution execution) {
        long[] minima = new long[count];
        Arrays.fill(minima, Long.MAX_VALUE);
        forEach(
                execution,
                stretch -> visit(stretch, (outerState, base, block) -> {
                    long least = Long.MAX_VALUE;
                    for (long part : block) {
                        least = Math.min(least, part);
                    }
                    minima[stretch] = Math.min(minima[stretch], base + least);
                }));
        return minima;
    }
}
