package org.spindos.epa.internal.anneal;

import static org.spindos.epa.EntropicPopulationAnnealing.BETA_MAX;
import static org.spindos.epa.EntropicPopulationAnnealing.ESTIMATOR;
import static org.spindos.epa.EntropicPopulationAnnealing.OVERLAP;
import static org.spindos.epa.EntropicPopulationAnnealing.POPULATION;
import static org.spindos.epa.EntropicPopulationAnnealing.PROTOCOL;
import static org.spindos.epa.EntropicPopulationAnnealing.SWEEPS;
import static org.spindos.epa.EntropicPopulationAnnealing.UPDATE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spindos.api.Equilibration;
import org.spindos.api.Parameters;
import org.spindos.api.UpdateRule;
import org.spindos.epa.EntropicPopulationAnnealing.Estimator;
import org.spindos.epa.EntropicPopulationAnnealing.Protocol;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.sampling.Betas;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.Jackknife;

/**
 * The parameters of a run, in the instance's integer units.
 *
 * @param betaMax the last inverse temperature; without one, cooling ends when the population has condensed
 * @param stops the inverse temperatures that must be visited exactly, in ascending order
 * @param paper whether to run the algorithm exactly as the paper states it
 * @param hotBelow the inverse temperature below which ordered Metropolis sweeps mix worse than the heat bath
 * @param groundWindow how far above the lowest energy a replica still counts as condensed
 */
public record AnnealSettings(
        OptionalInt population,
        OptionalInt sweeps,
        double overlap,
        OptionalDouble betaMax,
        List<Double> stops,
        Optional<UpdateRule> update,
        boolean paper,
        Estimator estimator,
        Normalisation normalisation,
        double hotBelow,
        long groundWindow) {

    /** The paper's theta. */
    public static final int USUAL_SWEEPS = 10;

    public static final int MIN_POPULATION = Jackknife.BLOCKS;
    public static final int MAX_POPULATION = 1_000_000_000;
    public static final int MAX_SWEEPS = 1_000_000_000;

    /** From this many on, error bars cover as they claim in the calibration suite. */
    private static final double NEEDED_FAMILIES = 50;

    /** Beta times the typical local field, at which Metropolis takes over. */
    private static final double HOT = 0.5;

    public static AnnealSettings of(RunContext context) {
        Instance instance = context.instance();
        Parameters parameters = context.parameters();
        boolean paper = parameters.get(PROTOCOL) == Protocol.PAPER;

        double localField = instance.spread() * Math.sqrt(2.0 / instance.spins());
        List<Double> stops = context.observer().betas();
        if (!stops.isEmpty() && parameters.find(BETA_MAX).isPresent()) {
            throw new InputException("beta-max does not apply here: the anneal ends at the largest beta asked for");
        }
        return new AnnealSettings(
                parameters.find(POPULATION).map(OptionalInt::of).orElseGet(OptionalInt::empty),
                parameters
                        .find(SWEEPS)
                        .map(OptionalInt::of)
                        .orElse(paper ? OptionalInt.of(USUAL_SWEEPS) : OptionalInt.empty()),
                parameters.get(OVERLAP),
                stops.isEmpty()
                        ? parameters.find(BETA_MAX).stream()
                                .mapToDouble(beta -> Betas.perUnit(beta, instance))
                                .findFirst()
                        : OptionalDouble.of(stops.get(stops.size() - 1)),
                stops,
                parameters.find(UPDATE).or(() -> paper ? Optional.of(UpdateRule.METROPOLIS) : Optional.empty()),
                paper,
                parameters.find(ESTIMATOR).orElse(paper ? Estimator.BASIC : Estimator.TRANSITIONS),
                new Normalisation(context, Normalisation.Kind.INTRINSIC),
                HOT / localField,
                context.groundWindow());
    }

    /** Returns a step in beta times the energy's standard deviation. Between Gaussians, a step x loses x / sqrt(2 pi) of the overlap. */
    public double stride() {
        return (1 - overlap) * Math.sqrt(2 * Math.PI);
    }

    /** Returns the effective number of independent families that equilibrium asks for. */
    public double neededFamilies() {
        return paper ? Equilibration.MIN_FAMILIES : NEEDED_FAMILIES;
    }

    UpdateRule rule(double beta) {
        return update.orElse(beta < hotBelow ? UpdateRule.HEAT_BATH : UpdateRule.MIXED);
    }
}
