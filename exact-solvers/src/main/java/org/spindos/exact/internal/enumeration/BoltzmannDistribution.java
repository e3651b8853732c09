package org.spindos.exact.internal.enumeration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.exact.internal.ensemble.BoltzmannFactors;
import org.spindos.exact.internal.ensemble.EnergyMoments;
import org.spindos.exact.internal.ensemble.PartitionSum;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.model.Instance;

/**
 * The probability of every state, at one temperature after another.
 *
 * <p>Its Walsh-Hadamard transform holds the mean of every product of spins. The square of that is the transform of the
 * distribution of the spins in which two independent states differ, which gives P(q).
 */
public final class BoltzmannDistribution {
    /** The probabilities lie in one array. */
    public static final int MAX_SPINS = 30;

    private static final int CHUNK = 1 << 14;

    private final Instance instance;
    private final Stretches stretches;
    private final long ground;
    private final double[] values;

    /**
     * All that the observables follow from.
     *
     * @param downSpins the probability of each number of down spins
     * @param differingSpins the probability that two independent states differ in each number of spins
     * @param spins the mean of each spin
     * @param pairs the mean of s_i s_j for all i and j
     */
    public record Summary(
            EnergyMoments energy,
            List<Double> downSpins,
            List<Double> differingSpins,
            List<Double> spins,
            List<List<Double>> pairs) {}

    public BoltzmannDistribution(Instance instance, Execution execution) {
        this.instance = instance;
        stretches = new Stretches(instance);
        ground = Arrays.stream(stretches.minima(execution.withProgress(Progress.NONE)))
                .min()
                .orElseThrow();
        values = new double[1 << instance.spins()];
    }

    public static String description(Instance instance) {
        return Stretches.description(instance);
    }

    /** Returns the time of one temperature on one core. */
    public static double coreSeconds(Instance instance) {
        return Math.scalb(10e-9 + 1.5e-9 * instance.spins() + BoltzmannFactors.seconds(instance), instance.spins());
    }

    public static double bytes(Instance instance) {
        return (double) GrayWalk.BYTES + Math.scalb(8.1, instance.spins());
    }

    public Summary at(double beta, Execution execution) {
        EnergyMoments energy = weigh(beta, ProgressShare.of(execution, 0, 0.3));
        List<Double> downSpins = sharesByBitCount(execution);
        WalshHadamard.transform(values, execution);
        execution.progress().report(0.65);
        List<Double> spins = eachSpin(i -> values[1 << i] / values[0]);
        List<List<Double>> pairs = eachSpin(i -> eachSpin(j -> values[1 << i ^ 1 << j] / values[0]));
        Arrays.setAll(values, subset -> values[subset] * values[subset]);
        WalshHadamard.transform(values, execution);
        return new Summary(energy, downSpins, sharesByBitCount(execution), spins, pairs);
    }

    /** Sets each state's Boltzmann factor, relative to a ground state's. */
    private EnergyMoments weigh(double beta, Execution execution) {
        BoltzmannFactors factors = new BoltzmannFactors(instance, beta);
        int reversal = (int) stretches.reversal();
        double[][] powers = new double[3][stretches.count()];
        stretches.forEach(
                execution,
                stretch -> stretches.visit(stretch, (outerState, base, block) -> {
                    double weights = 0;
                    double excesses = 0;
                    double squares = 0;
                    for (int x = 0; x < block.length; x++) {
                        long excess = base + block[x] - ground;
                        double weight = factors.of(excess);
                        int state = (int) outerState | x;
                        values[state] = weight;
                        values[state ^ reversal] = weight;
                        weights += weight;
                        excesses += weight * (double) excess;
                        squares += weight * (double) excess * (double) excess;
                    }
                    powers[0][stretch] += weights;
                    powers[1][stretch] += excesses;
                    powers[2][stretch] += squares;
                }));
        double total = Arrays.stream(powers[0]).sum();
        double mean = Arrays.stream(powers[1]).sum() / total;
        return new EnergyMoments(
                new PartitionSum(ground, Math.log(total * (reversal == 0 ? 1 : 2))),
                mean,
                Math.max(0, Arrays.stream(powers[2]).sum() / total - mean * mean));
    }

    private List<Double> sharesByBitCount(Execution execution) {
        int chunk = Math.min(CHUNK, values.length);
        double[][] byChunk = new double[values.length / chunk][instance.spins() + 1];
        execution.forEach(byChunk.length, (worker, task) -> {
            for (int state = task * chunk; state < (task + 1) * chunk; state++) {
                byChunk[task][Integer.bitCount(state)] += values[state];
            }
        });
        // The transforms' rounding can leave an impossible value slightly below 0.
        double[] sums = IntStream.rangeClosed(0, instance.spins())
                .mapToDouble(bits -> Math.max(
                        0, Arrays.stream(byChunk).mapToDouble(row -> row[bits]).sum()))
                .toArray();
        double total = Arrays.stream(sums).sum();
        return Arrays.stream(sums).mapToObj(sum -> sum / total).toList();
    }

    private <T> List<T> eachSpin(IntFunction<T> value) {
        return IntStream.range(0, instance.spins()).mapToObj(value).toList();
    }
}
