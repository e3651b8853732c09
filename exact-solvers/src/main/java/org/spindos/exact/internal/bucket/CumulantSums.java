package org.spindos.exact.internal.bucket;

import org.spindos.exact.internal.ensemble.EnergyMoments;
import org.spindos.exact.internal.ensemble.MagnetisationCumulants;
import org.spindos.model.Instance;

/**
 * {@link BoltzmannSums} whose entries also hold cumulants over their partial states: two of the broken weight above its
 * least, and four of the sum of the spins summed so far. Cumulants add in a product, and a sum is a mixture.
 */
final class CumulantSums implements TableAlgebra {
    private static final int CUMULANTS = 6;
    static final int ENTRY_BYTES = BoltzmannSums.ENTRY_BYTES + CUMULANTS * Double.BYTES;

    private final BoltzmannSums sums;
    private final double[][] cumulants;
    private final double[] excess;
    private final double[] variance;
    private final double[] first;
    private final double[] second;
    private final double[] third;
    private final double[] fourth;

    CumulantSums(Instance instance, double beta, long entries) {
        sums = new BoltzmannSums(instance, beta, entries);
        cumulants = new double[CUMULANTS][(int) entries];
        excess = cumulants[0];
        variance = cumulants[1];
        first = cumulants[2];
        second = cumulants[3];
        third = cumulants[4];
        fourth = cumulants[5];
    }

    EnergyMoments energy(int entry) {
        return new EnergyMoments(sums.total(entry), 2 * excess[entry], 4 * variance[entry]);
    }

    MagnetisationCumulants magnetisation(int entry) {
        return new MagnetisationCumulants(first[entry], second[entry], third[entry], fourth[entry]);
    }

    @Override
    public void setBroken(int entry, long weight) {
        sums.setBroken(entry, weight);
        for (double[] cumulant : cumulants) {
            cumulant[entry] = 0;
        }
    }

    @Override
    public void multiply(int to, int a, int b) {
        sums.multiply(to, a, b);
        for (double[] cumulant : cumulants) {
            cumulant[to] = cumulant[a] + cumulant[b];
        }
    }

    @Override
    public void multiplyPairs(int to, int a, int b) {
        sums.multiplyPairs(to, a, b);
        double odds = sums.oddsOfDown(a, b);
        double up = 1 / (1 + odds);
        double down = BoltzmannSums.probability(odds);
        for (double[] cumulant : cumulants) {
            cumulant[to] = up * (cumulant[a] + cumulant[b]) + down * (cumulant[a + 1] + cumulant[b + 1]);
        }
        double mixing = up * down;
        double upRise = (double) (sums.leastBroken(a) + sums.leastBroken(b) - sums.leastBroken(to));
        double downRise = (double) (sums.leastBroken(a + 1) + sums.leastBroken(b + 1) - sums.leastBroken(to));
        double gap = downRise - upRise + difference(excess, a, b);
        excess[to] += up * upRise + down * downRise;
        variance[to] += mixing * gap * gap;

        // The derivatives of ln(up exp(K_up) + down exp(K_down)), beyond the weighted means above.
        double d1 = difference(first, a, b) - 2;
        double d2 = difference(second, a, b);
        double d3 = difference(third, a, b);
        double skew = up - down;
        double square = d1 * d1;
        first[to] += skew;
        second[to] += mixing * square;
        third[to] += mixing * d1 * (3 * d2 + skew * square);
        fourth[to] +=
                mixing * (4 * d1 * d3 + 3 * d2 * d2 + 6 * skew * square * d2 + (1 - 6 * mixing) * square * square);
    }

    /** Returns a cumulant with the summed spin down, less that with it up. */
    private static double difference(double[] cumulant, int a, int b) {
        return (cumulant[a + 1] + cumulant[b + 1]) - (cumulant[a] + cumulant[b]);
    }
}
