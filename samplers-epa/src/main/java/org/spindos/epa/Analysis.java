package org.spindos.epa;

import java.util.List;
import org.spindos.estimators.Ensemble;
import org.spindos.estimators.FreeEnergies;
import org.spindos.estimators.Ladder;
import org.spindos.estimators.MultiHistogram;
import org.spindos.estimators.Normalisation;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Table;

/**
 * The counts that follow from a run's anneals.
 *
 * @param ladders the free energies of each anneal
 * @param blocksAtLowest the number of blocks that found the lowest level
 */
record Analysis(
        DensityOfStates dos, List<Ladder> ladders, Table exposure, double blocksAtLowest, List<String> warnings) {
    static Analysis of(Job job, List<Anneal> anneals) {
        Options options = job.options();
        List<Ladder> ladders =
                anneals.stream().map(anneal -> ladder(job, anneal)).toList();
        MultiHistogram histograms = new MultiHistogram(job.instance(), options.grid(), ladders);
        Normalisation.Applied normalised = options.normalisation()
                .apply(histograms.estimate(options.estimator().weighting(), job.bookkeeping()));
        return new Analysis(
                normalised.dos(),
                ladders,
                histograms.exposure(normalised.shift()),
                histograms.blocksAtLowest(),
                normalised.warnings());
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
