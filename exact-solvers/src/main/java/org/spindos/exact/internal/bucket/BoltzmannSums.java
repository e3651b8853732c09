package org.spindos.exact.internal.bucket;

import org.spindos.exact.internal.ensemble.BoltzmannFactors;
import org.spindos.exact.internal.ensemble.PartitionSum;
import org.spindos.model.Instance;

/**
 * Entries that sum the Boltzmann factors of their partial states. Each holds its least broken weight as an integer, and
 * the sum relative to that, which lies between 1 and 2^N at any beta. At infinite beta this is min-plus with counts.
 */
final class BoltzmannSums implements TableAlgebra {
    static final int ENTRY_BYTES = 16;
    /** Beyond this, 2^N is near the end of the doubles, and the entries hold the logarithms of their sums. */
    private static final int MAX_LINEAR_SPINS = 960;

    private final BoltzmannFactors factors;
    private final long bound;
    private final boolean logarithmic;
    private final long[] least;
    private final double[] sums;

    BoltzmannSums(Instance instance, double beta, long entries) {
        factors = new BoltzmannFactors(instance, beta);
        bound = instance.bound();
        logarithmic = instance.spins() > MAX_LINEAR_SPINS;
        least = new long[(int) entries];
        sums = new double[(int) entries];
    }

    /** Returns about the time that an entry takes. */
    static double entrySeconds(Instance instance) {
        return 6e-9 + BoltzmannFactors.seconds(instance) + (instance.spins() > MAX_LINEAR_SPINS ? 40e-9 : 0);
    }

    /** Reads the entry that holds the sum over all states. */
    PartitionSum total(int entry) {
        return new PartitionSum(2 * least[entry] - bound, logarithmic ? sums[entry] : Math.log(sums[entry]));
    }

    long leastBroken(int entry) {
        return least[entry];
    }

    /** Returns P(down) / P(up) of the spin that {@link #multiplyPairs} sums over, from 0 to infinity. */
    double oddsOfDown(int a, int b) {
        long lower = lowerOfPairs(a, b);
        double up = term(a, b, lower);
        double down = term(a + 1, b + 1, lower);
        return logarithmic ? Math.exp(down - up) : down / up;
    }

    static double probability(double odds) {
        return 1 / (1 + 1 / odds);
    }

    @Override
    public void setBroken(int entry, long weight) {
        least[entry] = weight;
        sums[entry] = logarithmic ? 0 : 1;
    }

    @Override
    public void multiply(int to, int a, int b) {
        least[to] = least[a] + least[b];
        sums[to] = logarithmic ? sums[a] + sums[b] : sums[a] * sums[b];
    }

    @Override
    public void multiplyPairs(int to, int a, int b) {
        long lower = lowerOfPairs(a, b);
        double up = term(a, b, lower);
        double down = term(a + 1, b + 1, lower);
        least[to] = lower;
        sums[to] = logarithmic ? Math.max(up, down) + Math.log(1 + Math.exp(-Math.abs(up - down))) : up + down;
    }

    private long lowerOfPairs(int a, int b) {
        return Math.min(least[a] + least[b], least[a + 1] + least[b + 1]);
    }

    /** Returns the product of two entries, relative to a lower weight. Breaking a weight costs twice as much energy. */
    private double term(int a, int b, long lower) {
        long excess = 2 * (least[a] + least[b] - lower);
        return logarithmic ? sums[a] + sums[b] + factors.ln(excess) : sums[a] * sums[b] * factors.of(excess);
    }
}
