package org.spindos.epa.internal.analysis;

import java.util.List;
import org.spindos.epa.internal.anneal.ControlFit;
import org.spindos.epa.internal.anneal.ControlVariates;
import org.spindos.epa.internal.anneal.Stage;
import org.spindos.sampling.histogram.Ensemble;
import org.spindos.sampling.histogram.FreeEnergies;
import org.spindos.sampling.histogram.Jackknife;

/**
 * Corrects the free energies with the {@link ControlVariates}. To first order, ln Z falls by the step in
 * beta times the mean energy, so a correction of that mean corrects ln Z.
 */
final class ControlledFreeEnergies {
    /** The coefficients are fitted over this many temperatures on either side, which leaves them little noise. */
    private static final int WINDOW = 3;
    /** Beyond a step of this many standard deviations of the energy, first order is no guide. */
    private static final double MAX_STRIDE = 2;

    private ControlledFreeEnergies() {}

    /** Returns the steps in ln Z between the stages. */
    static List<double[]> freeEnergies(List<Stage> stages, List<Ensemble> ensembles) {
        List<double[]> steps = FreeEnergies.twoSided(ensembles);
        List<double[]> residuals =
                ensembles.stream().map(Ensemble::energyResiduals).toList();
        for (int i = 0; i < stages.size(); i++) {
            ControlFit fit = new ControlFit();
            for (int j = Math.max(0, i - WINDOW); j <= Math.min(stages.size() - 1, i + WINDOW); j++) {
                fit.include(residuals.get(j), stages.get(j).measurements().controls());
            }
            double[] excess =
                    Jackknife.sums(fit.explained(stages.get(i).measurements().controls()));
            double[] samples = ensembles.get(i).samples();
            double deviation = Math.sqrt(ensembles.get(i).variance());
            for (int step = Math.max(0, i - 1); step <= Math.min(steps.size() - 1, i); step++) {
                double rise = stages.get(step + 1).beta() - stages.get(step).beta();
                for (int b = 0; deviation > 0 && rise * deviation <= MAX_STRIDE && b < excess.length; b++) {
                    steps.get(step)[b] += rise / 2 * excess[b] / samples[b];
                }
            }
        }
        return steps;
    }
}
