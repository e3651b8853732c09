package org.spindos.exact.internal.enumeration;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.exact.internal.ensemble.ListedStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** The lowest states by two walks: one counts the levels, and the other takes the first states that it meets of each. */
public final class EnumeratedLowest {
    /** Enough stretches at a time to repay waking the threads. */
    private static final int STRETCHES_PER_ROUND = 64;

    private final Stretches stretches;
    /** The levels that are listed, ascending. */
    private final long[] levels;
    /** For each of them, the next free place in the list, and the end of its places. */
    private final int[] next;

    private final int[] end;
    private final long[] masks;
    private int missing;

    private EnumeratedLowest(Instance instance, long[] energies) {
        stretches = new Stretches(instance);
        levels = Arrays.stream(energies).distinct().toArray();
        next = new int[levels.length];
        end = new int[levels.length];
        for (int level = 0, place = 0; level < levels.length; level++) {
            next[level] = place;
            while (place < energies.length && energies[place] == levels[level]) {
                place++;
            }
            end[level] = place;
        }
        masks = new long[energies.length];
        missing = energies.length;
    }

    public static PlannedWork<ListedStates> plan(Instance instance, int levels, int limit, Parameters parameters) {
        double states = Stretches.states(instance);
        CountingStrategy counting = CountingStrategy.choose(instance, OptionalInt.of(levels), Optional.empty());
        double seconds =
                states * Stretches.STATE_SECONDS + 1e-9 * (states * counting.nanosPerState() + counting.resultNanos());
        double held = Math.min(states, (double) limit * STRETCHES_PER_ROUND);
        double bytes = (double) counting.sharedBytes() + (double) counting.workerBytes() + 32 * held;
        return new PlannedWork<>(Stretches.description(instance), seconds, bytes, execution -> {
            ExactCounts counts = Enumeration.plan(
                            instance,
                            OptionalInt.of(levels),
                            Optional.empty(),
                            parameters,
                            ProgressShare.of(execution, 0, 0.5))
                    .run();
            EnumeratedLowest list = new EnumeratedLowest(instance, ListedStates.energies(counts, limit));
            list.fill(ProgressShare.of(execution, 0.5, 0.5));
            return new ListedStates(counts, PackedStates.ofMasks(instance.spins(), list.masks));
        });
    }

    private void fill(Execution execution) {
        int round = Math.min(STRETCHES_PER_ROUND, stretches.count());
        long[][] found = new long[round][];
        for (int start = 0; start < stretches.count() && missing > 0; start += round) {
            int first = start;
            execution.forEach(round, (worker, k) -> found[k] = candidates(first + k));
            for (long[] pairs : found) {
                for (int k = 0; k < pairs.length; k += 2) {
                    add((int) pairs[k], pairs[k + 1]);
                    if (stretches.reversal() != 0) {
                        add((int) pairs[k], pairs[k + 1] ^ stretches.reversal());
                    }
                }
            }
            execution.progress().report((double) (start + round) / stretches.count());
        }
    }

    /** Returns the level and the mask of each state of a stretch that may still be wanted. */
    private long[] candidates(int stretch) {
        LongStream.Builder pairs = LongStream.builder();
        int top = levels.length - 1;
        // Only the highest level can have more states than places.
        int[] room = {end[top] - next[top]};
        stretches.visit(stretch, (outerState, base, block) -> {
            long ceiling = levels[top] - base - (room[0] > 0 ? 0 : 1);
            for (int x = 0; x < block.length; x++) {
                if (block[x] <= ceiling) {
                    int level = Arrays.binarySearch(levels, base + block[x]);
                    if (level < top || room[0]-- > 0) {
                        pairs.add(level).add(outerState | x);
                    }
                }
            }
        });
        return pairs.build().toArray();
    }

    private void add(int level, long mask) {
        if (next[level] < end[level]) {
            masks[next[level]++] = mask;
            missing--;
        }
    }
}
