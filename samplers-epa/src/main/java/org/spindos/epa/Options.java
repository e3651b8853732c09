package org.spindos.epa;

import static org.spindos.epa.EntropicPopulationAnnealing.BETA_MAX;
import static org.spindos.epa.EntropicPopulationAnnealing.ESTIMATOR;
import static org.spindos.epa.EntropicPopulationAnnealing.OVERLAP;
import static org.spindos.epa.EntropicPopulationAnnealing.POPULATION;
import static org.spindos.epa.EntropicPopulationAnnealing.PROTOCOL;
import static org.spindos.epa.EntropicPopulationAnnealing.SCHEDULE;
import static org.spindos.epa.EntropicPopulationAnnealing.SWEEPS;
import static org.spindos.epa.EntropicPopulationAnnealing.UPDATE;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spindos.api.Parameters;
import org.spindos.api.UpdateRule;
import org.spindos.epa.EntropicPopulationAnnealing.Estimator;
import org.spindos.epa.EntropicPopulationAnnealing.Protocol;
import org.spindos.estimators.internal.Betas;
import org.spindos.estimators.internal.Coverage;
import org.spindos.estimators.internal.Grid;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Normalisation;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;

/**
 * The parameters of a run, in the instance's integer units.
 *
 * @param betaMax the last inverse temperature; without one, cooling ends when the population has condensed
 * @param paper whether to run the algorithm exactly as the paper states it
 * @param hotBelow the inverse temperature below which ordered Metropolis sweeps mix worse than the heat bath
 * @param groundWindow how far above the lowest energy a replica still counts as condensed
 */
record Options(
        OptionalInt population,
        OptionalInt sweeps,
        Optional<String> schedule,
        double overlap,
        OptionalDouble betaMax,
        Optional<UpdateRule> update,
        boolean paper,
        Estimator estimator,
        Normalisation normalisation,
        double hotBelow,
        Grid grid,
        Spectrum spectrum,
        long groundWindow) {

    static final int MIN_POPULATION = Jackknife.BLOCKS;
    static final int MAX_POPULATION = 1_000_000_000;
    static final int MAX_SWEEPS = 1_000_000_000;

    /** Beta times the typical local field, at which Metropolis takes over. */
    private static final double HOT = 0.5;

    static Options of(Instance instance, Parameters parameters) {
        Grid grid = Grid.of(instance, parameters);
        boolean paper = parameters.get(PROTOCOL) == Protocol.PAPER;

        double localField = instance.spread() * Math.sqrt(2.0 / instance.spins());
        return new Options(
                parameters.find(POPULATION).map(OptionalInt::of).orElseGet(OptionalInt::empty),
                parameters
                        .find(SWEEPS)
                        .map(OptionalInt::of)
                        .orElse(paper ? OptionalInt.of(Defaults.SWEEPS) : OptionalInt.empty()),
                parameters.find(SCHEDULE),
                parameters.get(OVERLAP),
                parameters.find(BETA_MAX).stream()
                        .mapToDouble(beta -> Betas.perUnit(beta, instance))
                        .findFirst(),
                parameters.find(UPDATE).or(() -> paper ? Optional.of(UpdateRule.METROPOLIS) : Optional.empty()),
                paper,
                parameters.find(ESTIMATOR).orElse(paper ? Estimator.BASIC : Estimator.TRANSITIONS),
                new Normalisation(instance, grid, parameters, Normalisation.Kind.INTRINSIC),
                HOT / localField,
                grid,
                Coverage.of(instance, parameters),
                grid.groundWindow(instance));
    }

    UpdateRule rule(double beta) {
        return update.orElse(beta < hotBelow ? UpdateRule.HEAT_BATH : UpdateRule.MIXED);
    }
}
