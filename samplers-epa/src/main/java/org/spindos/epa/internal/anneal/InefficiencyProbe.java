package org.spindos.epa.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.Ensemble;
import org.spindos.sampling.histogram.Jackknife;
import org.spindos.sampling.histogram.LadderTemperature;

/**
 * Measures what sweeps at one temperature can still gain.
 *
 * <p>It compares the mean energies of the same replicas in two successive stretches, as an Allan variance does. What
 * relaxes between them is the inefficiency: how much more error a sweep leaves than an independent sample would. What
 * persists through both shows that slower modes exist, as at a critical point or where a glass begins to freeze, and
 * raises the figure by a bounded factor. A frozen glass thus gets few sweeps, since little in it relaxes.
 */
public record InefficiencyProbe(RunContext context, AnnealSettings settings, EnergyRecorder recorder) {
    /** What slow modes may add, in units of the rest. Hard instances do equally well from 4 to 10. */
    private static final double SLOW_MODES = 6;

    /** Returns the inefficiency, or NaN if the energy does not vary. */
    double measure(Population population, double beta, int sweeps) {
        int[] ends = IntStream.rangeClosed(1, Jackknife.BLOCKS)
                .map(b -> b * population.size() / Jackknife.BLOCKS)
                .toArray();
        Measurements first = stretch(population, ends, beta, sweeps);
        Measurements second = stretch(population, ends, beta, sweeps);
        Ensemble ensemble = new Ensemble(beta, first.tallies(), true);
        double samples = ensemble.samples()[Jackknife.ALL];
        double relaxing = squares(first, second, -1) / 2;
        double persisting = Math.max(0, squares(first, second, 1) / 2 - relaxing);
        // The sum of squares that replicas which never move would give.
        double frozen = ensemble.variance() * samples * samples / population.size();
        return frozen > 0
                ? sweeps * relaxing / frozen * (1 + SLOW_MODES * Math.min(1, persisting / frozen))
                : Double.NaN;
    }

    /** Returns the sum of squares of the blocks' energies in the sum or difference of two stretches, less what the controls explain. */
    private static double squares(Measurements first, Measurements second, int sign) {
        double[] residuals = new Ensemble(0, first.tallies(), true).energyResiduals();
        double[] later = new Ensemble(0, second.tallies(), true).energyResiduals();
        Arrays.setAll(residuals, b -> residuals[b] + sign * later[b]);
        ControlVariates controls = first.controls().plus(second.controls(), sign);
        double[] explained = new ControlFit().include(residuals, controls).explained(controls);
        Arrays.setAll(residuals, b -> residuals[b] - explained[b]);
        return Numerics.dot(residuals, residuals);
    }

    private Measurements stretch(Population population, int[] ends, double beta, int sweeps) {
        UpdateRule usual = settings.rule(beta);
        UpdateRule rule = usual == UpdateRule.MIXED ? UpdateRule.METROPOLIS : usual;
        int[] themselves = IntStream.range(0, population.size()).toArray();
        Measurements measurements = Measurements.NONE;
        for (int left = sweeps; left > 0; ) {
            Step step = Step.of(themselves, beta, rule, recorder.roundLength(themselves.length, left, beta));
            Outcome outcome = context.advance(population, recorder.request(step, ends));
            measurements = measurements.plus(
                    recorder.read(outcome, population, ends, new LadderTemperature(beta, 0, 0), rule), context.grid());
            left -= step.sweeps();
        }
        return measurements;
    }
}
