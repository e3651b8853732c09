package org.spindos.epa.internal.budget;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.model.Instance;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;

/**
 * The temperatures that an anneal is expected to visit, and the share of the sweeps that each deserves.
 *
 * <p>Steps of equal overlap add to the variance of ln Z in proportion to their inefficiency over their sweeps. For a given
 * total, that sum is least when the sweeps follow the root of the inefficiency. Where the population lags behind
 * equilibrium, sweeps gain more than that, and a somewhat higher power does better.
 *
 * <p>Each level also has the noise of its own count, which falls with the sweeps however fast the energy relaxes. That is
 * worth sweeps at high temperatures once the lowest levels are safe.
 *
 * @param betas those of a pilot run
 * @param weights the sweeps at each, relative to their mean
 */
record Forecast(List<Double> betas, List<Double> weights) {
    /** No step gets less than this, since a pilot's figures are rough and sweeps also part the copies of a parent. */
    private static final double MIN_WEIGHT = 0.15;

    private static final double POWER = 0.75;

    /** The noise of the counts, as an inefficiency. It hardly depends on the size: levels and steps both grow in number. */
    private static final double COUNTING_NOISE = 1.5;

    /** If a pilot keeps this many independent families, the far larger run has more than it needs. */
    private static final double AMPLE_FAMILIES = 25;

    private static final double SHARE_BEYOND_PILOT = 0.2;

    /** Interpolates between the pilot's stages that were probed. */
    static Forecast of(List<Double> betas, NavigableMap<Integer, Double> inefficiencies, double fewestFamilies) {
        double counting = COUNTING_NOISE * Numerics.clamp((fewestFamilies - 1) / (AMPLE_FAMILIES - 1), 0, 1);
        double[] weights = new double[betas.size()];
        Arrays.setAll(
                weights,
                stage -> inefficiencies.isEmpty()
                        ? 1
                        : StrictMath.pow(smoothed(inefficiencies, stage) + counting, POWER));
        return new Forecast(betas, relative(weights)).atLeast(MIN_WEIGHT);
    }

    static Forecast read(DataInput in) throws IOException {
        return new Forecast(
                CheckpointData.readList(in, DataInput::readDouble), CheckpointData.readList(in, DataInput::readDouble));
    }

    /** Guesses the number of steps of all sides from the size of the instance alone. */
    static double guessSteps(RunContext context, AnnealSettings settings) {
        Instance instance = context.instance();
        // The integral of the energy's standard deviation over beta, as it is typical of spin glasses.
        double length = (context.grid().binning().isPresent() ? 2 : 1.5) * Math.sqrt(instance.spins());
        double limit = settings.betaMax().orElse(Double.MAX_VALUE) * instance.spread();
        double free = Math.min(length, limit) / settings.stride();
        int stops = settings.stops().size();
        return context.sides().size() * (2 + Math.max(stops, free + stops / 2.0));
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, betas, (beta, to) -> to.writeDouble(beta));
        CheckpointData.write(out, weights, (weight, to) -> to.writeDouble(weight));
    }

    /** Raises the smallest weights to about a floor. */
    Forecast atLeast(double floor) {
        return new Forecast(
                betas,
                relative(weights.stream()
                        .mapToDouble(weight -> Math.max(floor, weight))
                        .toArray()));
    }

    /** Returns the steps of mean weight to plan for in all. */
    double steps() {
        return stepsFrom(0);
    }

    /** Returns the share of what is left that the step to this beta should take. */
    double share(double beta) {
        int passed = passed(beta);
        return passed < weights.size() ? weights.get(passed) / stepsFrom(beta) : SHARE_BEYOND_PILOT;
    }

    /** There is a reserve, since a larger population finds more to cool to. */
    private double stepsFrom(double beta) {
        double reserve = 1.5 + 0.02 * betas.size();
        return weights.stream().skip(passed(beta)).reduce(reserve, Double::sum);
    }

    private int passed(double beta) {
        return (int) betas.stream().filter(other -> other < beta).count();
    }

    /** Averages with weights that halve every stage and a half. */
    private static double smoothed(NavigableMap<Integer, Double> values, int stage) {
        double sum = 0;
        double total = 0;
        for (Map.Entry<Integer, Double> probe : values.entrySet()) {
            double weight = Math.max(Double.MIN_NORMAL, Numerics.decay(0.5 * Math.abs(probe.getKey() - stage)));
            sum += weight * probe.getValue();
            total += weight;
        }
        return sum / total;
    }

    private static List<Double> relative(double[] weights) {
        double mean = Numerics.sum(weights) / weights.length;
        return Arrays.stream(weights).mapToObj(weight -> weight / mean).toList();
    }
}
