package org.spindos.tempering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;

/** Finds temperatures by annealing a small population, with resampling so that it stays near equilibrium. */
final class TemperatureSearch {
    /** The step in beta, times the spread of the energy. Between Gaussians, erfc(1/2) = 48% of the swaps then pass. */
    private static final double STRIDE = 1;
    /** With this share in the lowest level, a colder temperature would add little. */
    private static final double CONDENSED = 0.75;

    private static final double SHARE = 0.02;
    private static final int MAX_POPULATION = 512;
    private static final int MAX_SWEEPS = 100;
    private static final int SEEDS = 4;

    private TemperatureSearch() {}

    /** Returns the betas per unit, from 0 to the ground state or to just below the last that is observed. It spends a small share of the given flips. */
    static List<Double> find(RunContext context, Side side, double flips) {
        Instance instance = context.instance();
        double work = SHARE
                * flips
                / context.flipsPerSweep(Double.POSITIVE_INFINITY)
                / (2 + 1.5 * Math.sqrt(instance.spins()));
        int size = (int) Numerics.clamp(work / 2, Population.BLOCK, MAX_POPULATION);
        int sweeps = (int) Numerics.clamp(work / size, 1, MAX_SWEEPS);
        long window = context.groundWindow();
        List<Double> stops = context.observer().betas();
        List<Double> betas = new ArrayList<>(List.of(0.0));
        try (Population population = context.backend()
                .populate(side.of(instance), size, context.seed(SEEDS, side.sign()), context.execution())) {
            while (betas.size() < Temperatures.MAX_COUNT) {
                long[] energies = population.energies();
                long lowest = EnergyRange.of(energies, 0, size).min();
                double[] heights = Arrays.stream(energies)
                        .mapToDouble(energy -> (double) (energy - lowest))
                        .toArray();
                if (Arrays.stream(heights)
                                .filter(height -> height <= (double) window)
                                .count()
                        >= (stops.isEmpty() ? CONDENSED : 1) * size) {
                    break;
                }
                double mean = Numerics.sum(heights) / size;
                double step = STRIDE / Math.sqrt(Numerics.dot(heights, heights) / size - mean * mean);
                if (!stops.isEmpty() && betas.get(betas.size() - 1) + step >= stops.get(stops.size() - 1)) {
                    break;
                }
                betas.add(betas.get(betas.size() - 1) + step);
                context.advance(
                        population,
                        Step.of(resample(heights, step), betas.get(betas.size() - 1), UpdateRule.MIXED, sweeps)
                                .withStrata(Step.MAX_STRATUM));
            }
        }
        return betas;
    }

    /** Takes evenly spaced points of the cumulative weights. */
    private static int[] resample(double[] heights, double step) {
        double[] weights = Arrays.stream(heights)
                .map(height -> Numerics.decay(step * height))
                .toArray();
        double each = Numerics.sum(weights) / weights.length;
        int[] parents = new int[weights.length];
        double reached = weights[0];
        for (int k = 0, parent = 0; k < parents.length; k++) {
            while (reached < (k + 0.5) * each && parent < parents.length - 1) {
                reached += weights[++parent];
            }
            parents[k] = parent;
        }
        return parents;
    }
}
