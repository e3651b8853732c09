package org.spindos.epa.internal.anneal;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Jackknife;

/** A fine histogram of the population's present energies, from which the next temperature and the copies follow. */
final class PopulationHistogram {
    private static final int CELL_BITS = 11;

    private final Population population;
    private final Families families;
    private final Execution execution;
    private final long lowest;
    private final int shift;
    /** Whether each cell holds a single level. */
    private final boolean exact;

    private final int[] counts;
    private double effectiveSize;

    private PopulationHistogram(
            Population population, Families families, int spacing, EnergyRange range, Execution execution) {
        this.population = population;
        this.families = families;
        this.execution = execution;
        long span = range.max() - range.min();
        int levelShift = Integer.numberOfTrailingZeros(spacing);
        lowest = range.min();
        shift = Math.max(levelShift, Long.SIZE - Long.numberOfLeadingZeros(span) - CELL_BITS);
        exact = shift == levelShift;
        counts = new int[(int) (span >> shift) + 1];
    }

    static PopulationHistogram of(Population population, Families families, int spacing, Execution execution) {
        long[] energies = population.energies();
        EnergyRange[] ranges = new EnergyRange[Jackknife.BLOCKS];
        execution.forEach(
                ranges.length, (worker, b) -> ranges[b] = EnergyRange.of(energies, families.start(b), families.end(b)));
        EnergyRange range = Arrays.stream(ranges).reduce(EnergyRange.EMPTY, EnergyRange::union);
        PopulationHistogram histogram = new PopulationHistogram(population, families, spacing, range, execution);
        histogram.count(energies);
        return histogram;
    }

    /** Returns about the distance from the lowest energy to the highest, and at least 1. */
    double span() {
        return height(counts.length);
    }

    /** Returns R_eff: the variance of the energy over that of its mean, which the blocks give. NaN if nothing varies. */
    double effectiveSize() {
        return effectiveSize;
    }

    /** Returns alpha: the share of the population that survives a step in beta. */
    double overlap(double step) {
        double[] factors = factors(step);
        double scale = population.size() / sum(factors, counts.length);
        double survivors = 0;
        for (int k = 0; k < counts.length; k++) {
            survivors += counts[k] * Math.min(1, scale * factors[k]);
        }
        return survivors / population.size();
    }

    /** Returns the share of the population that lies within a window above the lowest energy after a step in beta. */
    double groundShare(double step, long window) {
        double[] factors = factors(step);
        return sum(factors, (int) Math.min(counts.length, (window >> shift) + 1)) / sum(factors, counts.length);
    }

    /** Returns tau(E) in fixed point: a replica's expected copies after a step in beta, given the target size. */
    LongUnaryOperator copies(double step, int target) {
        if (exact) {
            double[] factors = factors(step);
            double scale = target / sum(factors, counts.length);
            long[] table = Arrays.stream(factors)
                    .mapToLong(factor -> Resampler.fixedPoint(scale * factor))
                    .toArray();
            return units -> table[(int) ((units - lowest) >> shift)];
        }
        double scale = target / exactSum(step);
        return units -> Resampler.fixedPoint(scale * Numerics.decay(step * (units - lowest)));
    }

    private void count(long[] energies) {
        // Sums of whole numbers do not depend on which worker took which block.
        int[][] byWorker = new int[Math.min(execution.threads(), Jackknife.BLOCKS)][counts.length];
        double[] sums = new double[Jackknife.BLOCKS];
        execution.forEach(Jackknife.BLOCKS, (worker, b) -> {
            int[] own = byWorker[worker];
            int end = families.end(b);
            long sum = 0;
            for (int j = families.start(b); j < end; j++) {
                int cell = (int) ((energies[j] - lowest) >> shift);
                own[cell]++;
                sum += cell;
            }
            sums[b] = (double) sum;
        });
        for (int[] own : byWorker) {
            Arrays.setAll(counts, k -> counts[k] + own[k]);
        }
        double mean = Numerics.sum(sums) / energies.length;
        Arrays.setAll(sums, b -> sums[b] - mean * (families.end(b) - families.start(b)));
        double squares = 0;
        for (int k = 0; k < counts.length; k++) {
            squares += counts[k] * (k - mean) * (k - mean);
        }
        double ratio = squares / Numerics.dot(sums, sums) * (Jackknife.BLOCKS - 1) / Jackknife.BLOCKS;
        effectiveSize = Double.isFinite(ratio) ? ratio * energies.length : Double.NaN;
    }

    private double exactSum(double step) {
        long[] energies = population.energies();
        double[] sums = new double[Jackknife.BLOCKS];
        execution.forEach(sums.length, (worker, b) -> {
            double sum = 0;
            int end = families.end(b);
            for (int j = families.start(b); j < end; j++) {
                sum += Numerics.decay(step * (energies[j] - lowest));
            }
            sums[b] = sum;
        });
        return Numerics.sum(sums);
    }

    private double[] factors(double step) {
        double[] factors = new double[counts.length];
        double ratio = Numerics.decay(step * height(1));
        double factor = 1;
        for (int k = 0; k < factors.length && factor > 1e-200; k++) {
            factors[k] = factor;
            factor *= ratio;
        }
        return factors;
    }

    private double sum(double[] factors, int cells) {
        double sum = 0;
        for (int k = 0; k < cells; k++) {
            sum += counts[k] * factors[k];
        }
        return sum;
    }

    private double height(int cell) {
        return Math.scalb((double) cell, shift);
    }
}
