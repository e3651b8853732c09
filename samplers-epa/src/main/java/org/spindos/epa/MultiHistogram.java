package org.spindos.epa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Execution;
import org.spindos.model.DensityOfStates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Level;

/** The paper's estimator: Omega(E) is the counts of all histograms at E over their {@link Exposure}. */
final class MultiHistogram {
    /** A level's counts must be spread as if evenly over this many blocks for its error bar to mean something. */
    private static final double MIN_BLOCKS = 20;

    /** Beyond this, the log of a count is too skewed for one standard error to describe it. */
    private static final double MAX_ERROR = 0.25;

    /** The share of a level's exposure that may come from temperatures out of equilibrium. */
    private static final double MAX_DOUBTFUL = 0.05;

    private MultiHistogram() {}

    static DensityOfStates estimate(Job job, List<Anneal> annealed) {
        // A mirror image keeps its blocks, so the jackknife knows that it is no independent run.
        List<Anneal> anneals = job.sides().contains(Side.UPPER)
                ? annealed
                : annealed.stream()
                        .flatMap(anneal -> Stream.of(anneal, anneal.mirrored()))
                        .toList();
        Grid grid = job.options().grid();
        EnergyScale scale = job.instance().scale();
        Range centres = centres(anneals, grid);
        double[][] counts = counts(anneals, grid, centres, job.execution());
        Exposure exposure = new Exposure(anneals, job.instance().spins(), grid);

        int[] occupied = IntStream.range(0, counts[0].length)
                .filter(cell -> Arrays.stream(counts).anyMatch(block -> block[cell] > 0))
                .toArray();
        Level[] levels = new Level[occupied.length];
        job.execution().forEach(levels.length, (worker, k) -> {
            long centre = centres.min() + occupied[k] * grid.width();
            double[] blocks = Arrays.stream(counts)
                    .mapToDouble(block -> block[occupied[k]])
                    .toArray();
            levels[k] = level(scale.energy(centre), blocks, exposure.at(centre));
        });
        return new DensityOfStates(
                List.of(levels),
                grid.binning().stream()
                        .mapToDouble(bins -> bins.energyWidth(scale))
                        .findFirst());
    }

    private static Level level(double energy, double[] blocks, Exposure.Cell exposure) {
        double[] counts = Jackknife.sums(blocks);
        double[] lnCounts = new double[counts.length];
        Arrays.setAll(lnCounts, b -> StrictMath.log(counts[b] / exposure.relative()[b]));
        double lnCount = lnCounts[Jackknife.ALL] - exposure.lnScale();
        double error = Jackknife.error(lnCounts);

        double concentration = 0;
        for (double count : blocks) {
            double share = count / counts[Jackknife.ALL];
            concentration += share * share;
        }
        boolean spread = concentration * MIN_BLOCKS <= 1;
        if (spread && error <= MAX_ERROR && exposure.doubtful() <= MAX_DOUBTFUL) {
            return Level.estimated(energy, lnCount, error, true);
        }
        // A level that was seen has a state, and one seen in k blocks is known no better than from k counts.
        return Level.estimated(
                energy, Math.max(0, lnCount), spread ? error : Math.max(error, Math.sqrt(concentration)), false);
    }

    private static Range centres(List<Anneal> anneals, Grid grid) {
        Range range = Range.EMPTY;
        for (Anneal anneal : anneals) {
            for (Stage stage : anneal.stages()) {
                for (Tally tally : stage.blocks()) {
                    if (tally.cells() > 0) {
                        long first = anneal.side().sign() * tally.lowest();
                        long last = first + anneal.side().sign() * (tally.cells() - 1L) * grid.width();
                        range = range.union(new Range(Math.min(first, last), Math.max(first, last)));
                    }
                }
            }
        }
        return range;
    }

    /** Returns the sum of all histograms, by block and cell. */
    private static double[][] counts(List<Anneal> anneals, Grid grid, Range centres, Execution execution) {
        int cells = Math.toIntExact((centres.max() - centres.min()) / grid.width() + 1);
        double[][] counts = new double[Families.BLOCKS][cells];
        execution.forEach(Families.BLOCKS, (worker, b) -> {
            for (Anneal anneal : anneals) {
                int sign = anneal.side().sign();
                for (Stage stage : anneal.stages()) {
                    Tally tally = stage.blocks().get(b);
                    int first = (int) ((sign * tally.lowest() - centres.min()) / grid.width());
                    for (int k = 0; k < tally.cells(); k++) {
                        counts[b][first + sign * k] += tally.weight(k);
                    }
                }
            }
        });
        return counts;
    }
}
