package org.spindos.epa;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.UpdateRule;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/**
 * The parameters of a run, in the instance's integer units.
 *
 * @param betaMax the last inverse temperature; without one, cooling ends when the population has condensed
 * @param hotBelow the inverse temperature below which ordered Metropolis sweeps mix worse than the heat bath
 * @param groundWindow how far above the lowest energy a replica still counts as condensed
 */
record Options(
        OptionalInt population,
        OptionalInt sweeps,
        double overlap,
        OptionalDouble betaMax,
        Optional<UpdateRule> update,
        double hotBelow,
        Grid grid,
        long groundWindow) {
    static final int MIN_POPULATION = Families.BLOCKS;
    static final int MAX_POPULATION = 1_000_000_000;
    static final int MAX_SWEEPS = 1_000_000_000;

    static final Parameter<Integer> POPULATION =
            Parameter.integer("population", "Number of replicas", MIN_POPULATION, MAX_POPULATION);
    static final Parameter<Integer> SWEEPS = Parameter.integer("sweeps", "Sweeps at each temperature", 1, MAX_SWEEPS);
    static final Parameter<Double> OVERLAP = Parameter.real(
                    "overlap", "Overlap of the energy histograms of neighbouring temperatures", 0.1, 0.999)
            .withDefault(0.86);
    static final Parameter<Double> BETA_MAX = Parameter.real(
            "beta-max", "Last inverse temperature; auto stops once the lowest level holds the population", 0, 1e300);
    static final Parameter<UpdateRule> UPDATE =
            Parameter.choice("update", "Update rule; auto is heat-bath when hot, then mixed", UpdateRule.class);
    static final Parameter<Double> BIN_WIDTH = Parameter.real(
            "bin-width", "Width of the energy bins; auto lists single levels unless they are too many", 0, 1e300);
    static final List<Parameter<?>> ALL = List.of(POPULATION, SWEEPS, OVERLAP, BETA_MAX, UPDATE, BIN_WIDTH);

    /** Beyond this product of beta and energy, rounding would show in the difference of ln Z and beta E. */
    private static final double MAX_EXPONENT = 1e10;

    /** Beta times the typical local field, at which Metropolis takes over. */
    private static final double HOT = 0.5;

    static Options of(Instance instance, Parameters parameters) {
        Optional<Binning> automatic = Binning.automatic(instance);
        Grid grid = Grid.of(
                instance,
                parameters
                        .find(BIN_WIDTH)
                        .map(width -> Binning.ofWidth(instance, width))
                        .or(() -> automatic));
        double unit = instance.scale().unit().doubleValue();
        double coldest = MAX_EXPONENT / Math.max(1, instance.bound());
        double localField = instance.spread() * Math.sqrt(2.0 / instance.spins());
        return new Options(
                parameters.find(POPULATION).map(OptionalInt::of).orElseGet(OptionalInt::empty),
                parameters.find(SWEEPS).map(OptionalInt::of).orElseGet(OptionalInt::empty),
                parameters.get(OVERLAP),
                parameters.find(BETA_MAX).stream()
                        .mapToDouble(beta -> Math.min(beta * unit, coldest))
                        .findFirst(),
                parameters.find(UPDATE),
                HOT / localField,
                grid,
                // Wide bins must not end the search for the ground state early.
                automatic.map(bins -> Math.min(bins.width(), grid.width()) / 2).orElse(0L));
    }

    UpdateRule rule(double beta) {
        return update.orElse(beta < hotBelow ? UpdateRule.HEAT_BATH : UpdateRule.MIXED);
    }
}
