package org.spindos.epa;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.Grid;
import org.spindos.estimators.Jackknife;
import org.spindos.estimators.Normalisation;
import org.spindos.model.Instance;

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
        long groundWindow) {
    enum Protocol {
        ADAPTIVE,
        PAPER
    }

    static final int MIN_POPULATION = Jackknife.BLOCKS;
    static final int MAX_POPULATION = 1_000_000_000;
    static final int MAX_SWEEPS = 1_000_000_000;

    static final Parameter<Integer> POPULATION =
            Parameter.integer("population", "Number of replicas", MIN_POPULATION, MAX_POPULATION);
    static final Parameter<Integer> SWEEPS = Parameter.integer(
            "sweeps", "Sweeps at each temperature; auto spends them where the error arises", 1, MAX_SWEEPS);
    static final Parameter<String> SCHEDULE = Parameter.text(
            "schedule",
            "The sweeps of every step, as a result records them for replay",
            "a list such as 3,5,8/4,6",
            Schedule::isValid);
    static final Parameter<Double> OVERLAP = Parameter.real(
                    "overlap", "Overlap of the energy histograms of neighbouring temperatures", 0.1, 0.999)
            .withDefault(0.86);
    static final Parameter<Double> BETA_MAX = Parameter.real(
            "beta-max", "Last inverse temperature; auto stops once the lowest level holds the population", 0, 1e300);
    static final Parameter<UpdateRule> UPDATE =
            Parameter.choice("update", "Update rule; auto is heat-bath when hot, then mixed", UpdateRule.class);
    static final Parameter<Protocol> PROTOCOL = Parameter.choice(
                    "protocol", "paper: 10 Metropolis sweeps, one measurement and the basic estimator", Protocol.class)
            .withDefault(Protocol.ADAPTIVE);
    static final Parameter<Estimator> ESTIMATOR =
            Parameter.choice("estimator", "How histograms become counts; auto is transitions", Estimator.class);
    static final List<Parameter<?>> ALL = Stream.concat(
                    Stream.<Parameter<?>>of(
                            POPULATION,
                            SWEEPS,
                            OVERLAP,
                            BETA_MAX,
                            UPDATE,
                            Grid.BIN_WIDTH,
                            ESTIMATOR,
                            PROTOCOL,
                            SCHEDULE),
                    Normalisation.PARAMETERS.stream())
            .toList();

    /** Beyond this product of beta and energy, rounding would show in the difference of ln Z and beta E. */
    private static final double MAX_EXPONENT = 1e10;
    /** Beta times the typical local field, at which Metropolis takes over. */
    private static final double HOT = 0.5;

    static Options of(Instance instance, Parameters parameters) {
        Grid grid = Grid.of(instance, parameters);
        boolean paper = parameters.get(PROTOCOL) == Protocol.PAPER;
        double unit = instance.scale().unit().doubleValue();
        double coldest = MAX_EXPONENT / (double) Math.max(1, instance.bound());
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
                        .mapToDouble(beta -> Math.min(beta * unit, coldest))
                        .findFirst(),
                parameters.find(UPDATE).or(() -> paper ? Optional.of(UpdateRule.METROPOLIS) : Optional.empty()),
                paper,
                parameters.find(ESTIMATOR).orElse(paper ? Estimator.BASIC : Estimator.TRANSITIONS),
                new Normalisation(instance, grid, parameters, Normalisation.Kind.INTRINSIC),
                HOT / localField,
                grid,
                grid.groundWindow(instance));
    }

    UpdateRule rule(double beta) {
        return update.orElse(beta < hotBelow ? UpdateRule.HEAT_BATH : UpdateRule.MIXED);
    }
}
