package org.spindos.exact.internal.enumeration;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spindos.api.Execution;
import org.spindos.exact.internal.ensemble.BoltzmannFactors;
import org.spindos.exact.internal.ensemble.DrawnStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.PartitionSum;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.model.Instance;

/**
 * Boltzmann draws by inverting the cumulative distribution over all states, without holding it. One walk finds the
 * lowest energy, a second the weight of each stretch, and a third the states of the stretches that were drawn.
 */
public final class EnumeratedDraws {
    private final Stretches stretches;
    private final BoltzmannFactors factors;
    private final long ground;
    /** The weight before each stretch, and at the end that of all. */
    private final double[] before;

    private EnumeratedDraws(Instance instance, double beta, Execution execution) {
        stretches = new Stretches(instance);
        factors = new BoltzmannFactors(instance, beta);
        ground = Arrays.stream(stretches.minima(ProgressShare.of(execution, 0, 0.2)))
                .min()
                .orElseThrow();
        before = new double[stretches.count() + 1];
        stretches.forEach(
                ProgressShare.of(execution, 0.2, 0.8),
                stretch -> stretches.visit(
                        stretch, (outerState, base, block) -> before[stretch + 1] += weight(base, block)));
        for (int stretch = 0; stretch < stretches.count(); stretch++) {
            before[stretch + 1] += before[stretch];
        }
    }

    public static PlannedWork<DrawnStates> plan(Instance instance, double beta, int count, SplittableRandom random) {
        double revisited = Math.min(1, (double) count / Stretches.count(instance));
        double weighing = Stretches.STATE_SECONDS + BoltzmannFactors.seconds(instance);
        double seconds = Stretches.states(instance) * (Stretches.STATE_SECONDS + (1 + revisited) * weighing);
        double bytes = (double) GrayWalk.BYTES + 16.0 * Stretches.count(instance) + 24.0 * count;
        double share = 1 / (1 + revisited);
        return new PlannedWork<>(Stretches.description(instance), seconds + 100e-9 * count, bytes, execution -> {
            EnumeratedDraws draws = new EnumeratedDraws(instance, beta, ProgressShare.of(execution, 0, share));
            long[] masks = draws.draw(count, random, ProgressShare.of(execution, share, 1 - share));
            return new DrawnStates(PackedStates.ofMasks(instance.spins(), masks), draws.sum());
        });
    }

    private PartitionSum sum() {
        return new PartitionSum(ground, Math.log(before[stretches.count()] * (stretches.reversal() == 0 ? 1 : 2)));
    }

    private double weight(long base, long[] block) {
        double sum = 0;
        for (long part : block) {
            sum += factors.of(base + part - ground);
        }
        return sum;
    }

    private long[] draw(int count, SplittableRandom random, Execution execution) {
        double[] targets = random.doubles(count, 0, before[stretches.count()]).toArray();
        Arrays.sort(targets);
        int[] firstTarget = new int[before.length];
        for (int stretch = 1, next = 0; stretch < before.length; stretch++) {
            while (next < count && targets[next] < before[stretch]) {
                next++;
            }
            firstTarget[stretch] = next;
        }
        long[] masks = new long[count];
        stretches.forEach(execution, stretch -> {
            if (firstTarget[stretch] < firstTarget[stretch + 1]) {
                new Inversion(targets, masks, firstTarget[stretch], firstTarget[stretch + 1]).run(stretch);
            }
        });
        // Shuffling undoes the sort. Without fields, each state also stands for its reverse.
        for (int k = 0; k < count; k++) {
            long mask = masks[k] ^ (random.nextBoolean() ? stretches.reversal() : 0);
            int other = random.nextInt(k + 1);
            masks[k] = masks[other];
            masks[other] = mask;
        }
        return masks;
    }

    /** Finds the states at which the cumulative weight passes a range of the sorted targets. */
    private final class Inversion {
        private final double[] targets;
        private final long[] masks;
        private final int end;
        private int next;
        private double passed;
        private long lastPossible;

        Inversion(double[] targets, long[] masks, int from, int end) {
            this.targets = targets;
            this.masks = masks;
            this.end = end;
            next = from;
        }

        void run(int stretch) {
            stretches.visit(stretch, (outerState, base, block) -> {
                for (int x = 0; x < block.length && next < end; x++) {
                    double weight = factors.of(base + block[x] - ground);
                    passed += weight;
                    lastPossible = weight > 0 ? outerState | x : lastPossible;
                    while (next < end && targets[next] - before[stretch] < passed) {
                        masks[next++] = lastPossible;
                    }
                }
            });
            // Rounding can leave a target just beyond the last state.
            Arrays.fill(masks, next, end, lastPossible);
        }
    }
}
