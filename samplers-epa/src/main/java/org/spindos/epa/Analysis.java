package org.spindos.epa;

import java.util.List;
import org.spindos.estimators.internal.Ensemble;
import org.spindos.estimators.internal.FreeEnergies;
import org.spindos.estimators.internal.Ladder;
import org.spindos.estimators.internal.MultiHistogram;
import org.spindos.estimators.internal.Normalisation;
import org.spindos.estimators.internal.Weighting;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Table;

/**
 * The counts that follow from a run's anneals.
 *
 * @param ladders the free energies of each anneal
 * @param lowestByLuck whether hardly more than one block found the lowest level
 */
record Analysis(
        DensityOfStates dos, List<Ladder> ladders, Table exposure, boolean lowestByLuck, List<String> warnings) {
    static Analysis of(Job job, List<Anneal> anneals) {
        Options options = job.options();
        List<Ladder> ladders =
                anneals.stream().map(anneal -> ladder(job, anneal)).toList();
        MultiHistogram histograms = new MultiHistogram(job.instance(), options.grid(), options.spectrum(), ladders);
        Normalisation.Applied normalised =
                options.normalisation().apply(histograms.estimate(weighting(options), job.bookkeeping()));
        return new Analysis(
                normalised.dos(),
                ladders,
                histograms.exposure(normalised.shift()),
                histograms.foundLowestByLuck(),
                normalised.warnings());
    }

    private static Weighting weighting(Options options) {
        return switch (options.estimator()) {
            case BASIC, SELF_CONSISTENT, TRANSITIONS -> Weighting.EQUAL;
            case R_EFF -> Weighting.EFFECTIVE_SIZE;
            case VARIANCE -> Weighting.VARIANCE;
            case COVARIANCE -> Weighting.COVARIANCE;
        };
    }

    private static Ladder ladder(Job job, Anneal anneal) {
        List<Ensemble> ensembles = anneal.ensembles();
        List<double[]> steps = switch (job.options().estimator()) {
            case BASIC -> FreeEnergies.forward(ensembles);
            case TRANSITIONS -> Transitions.freeEnergies(anneal.stages(), ensembles);
            case SELF_CONSISTENT, R_EFF, VARIANCE, COVARIANCE ->
                FreeEnergies.selfConsistent(ensembles, job.options().grid());
        };
        return Ladder.of(anneal.side().sign(), ensembles, steps, job.instance().spins());
    }
}
