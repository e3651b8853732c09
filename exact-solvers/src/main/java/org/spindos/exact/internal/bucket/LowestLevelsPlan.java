package org.spindos.exact.internal.bucket;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.exact.internal.modular.ChineseRemainder;
import org.spindos.exact.internal.modular.PrimeField;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SumRules;
import org.spindos.model.Binning;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/**
 * The K lowest levels by bucket elimination, for any weights.
 *
 * <p>A first pass counts in doubles. It adds and multiplies positive numbers only, so it is exact below 2^53, and beyond
 * that tells how many primes further passes need.
 */
final class LowestLevelsPlan implements ExactSolver.Plan {
    private static final double EXACT_DOUBLES = 0x1p53;
    /** Far above the rounding error, which is at most 2^-53 for each operation on the longest chain. */
    private static final double TOLERANCE = 1e-4;

    private final Instance instance;
    private final BucketElimination buckets;
    private final String description;
    private final int length;
    private final Execution execution;

    LowestLevelsPlan(
            Instance instance, BucketElimination buckets, String description, int levels, Execution execution) {
        this.instance = instance;
        this.buckets = buckets;
        this.description = description;
        length = (int) Math.min(levels, Components.maxLevels(instance));
        this.execution = execution;
    }

    /** Returns the least weight that a state breaks, with all weights times a sign. */
    static long leastBroken(BucketElimination buckets, int sign, Execution execution) {
        LevelLists lists = new LevelLists((int) buckets.entries(), 1);
        return lists.weights(buckets.sum(lists, sign, execution.withProgress(Progress.NONE)))[0];
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public double seconds() {
        return expectedPasses() * passSeconds();
    }

    /** Returns the time to compute every table once. */
    double passSeconds() {
        double merges = buckets.contractions().stream()
                .mapToDouble(step ->
                        (double) step.size() * (step.sums() ? 2 : 1) * Math.min(length, Math.scalb(1.0, step.terms())))
                .sum();
        return 1e-9 * merges * (3 + 3.0 * length) / ResourceLimits.cores(execution);
    }

    @Override
    public long bytes() {
        return (long) ((LevelLists.LEVEL_BYTES * (double) buckets.entries() + 400 + instance.spins()) * length);
    }

    /** Tells whether the lists fit into one array. */
    boolean isAddressable() {
        return (double) buckets.entries() * length < Integer.MAX_VALUE - 64.0;
    }

    @Override
    public ExactCounts run() {
        LevelLists lists = new LevelLists((int) buckets.entries(), length);
        double first = 1.0 / expectedPasses();
        int sum = buckets.sum(lists, 1, ProgressShare.of(execution, 0, first));
        long[] weights = lists.weights(sum);
        double[] rough = IntStream.range(0, weights.length)
                .mapToDouble(k -> lists.roughCount(sum, k))
                .toArray();
        double largest = Arrays.stream(rough).max().orElseThrow();
        IntFunction<BigInteger> exact = largest < EXACT_DOUBLES
                ? k -> BigInteger.valueOf((long) rough[k])
                : countModuloPrimes(
                        lists,
                        weights.length,
                        Double.isFinite(largest) ? Math.getExponent(largest) + 2 : instance.spins(),
                        first);
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        for (int k = 0; k < weights.length; k++) {
            BigInteger count = exact.apply(k);
            if (Math.abs(count.doubleValue() / rough[k] - 1) > TOLERANCE) {
                throw new IllegalStateException("a count differs from its floating-point value; this is a bug");
            }
            counts.put(2 * weights[k] - instance.bound(), count);
        }
        execution.progress().report(1);
        ExactCounts result = new ExactCounts(counts, Optional.empty(), SumRules.coverAllStates(instance, counts));
        SumRules.check(instance, result);
        return result;
    }

    private IntFunction<BigInteger> countModuloPrimes(LevelLists lists, int levels, int bits, double start) {
        long[] primes = ChineseRemainder.enoughPrimes(PrimeField.primesWithRoot(2), bits);
        long[][] residues = new long[primes.length][];
        double each = (1 - start) / primes.length;
        for (int p = 0; p < primes.length; p++) {
            lists.countModulo(primes[p]);
            int sum = buckets.sum(lists, 1, ProgressShare.of(execution, start + p * each, each));
            residues[p] = IntStream.range(0, levels)
                    .mapToLong(k -> lists.residue(sum, k))
                    .toArray();
        }
        ChineseRemainder remainder = new ChineseRemainder(primes);
        return k -> remainder.combine(p -> residues[p][k]);
    }

    /** Ground states of +-J models have about a tenth of a bit of entropy for each spin. */
    private int expectedPasses() {
        double bits = Binning.automatic(instance).isPresent()
                ? 0
                : Math.min(instance.spins(), 0.1 * instance.spins() + 8.0 * length);
        return bits < 53 ? 1 : 2 + (int) (bits / 61);
    }
}
