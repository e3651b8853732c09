package org.spindos.sampling;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.State;
import org.spindos.model.internal.Logarithms;

/** The choice of what fixes the overall factor of an estimate. */
public final class Normalisation {
    /** The things that can fix it. */
    public enum Kind {
        /** The sampler's own free energies, from Z = 2^N at beta = 0. */
        INTRINSIC,
        /** The sum of all counts, 2^N. */
        TOTAL,
        /** The count at one energy. */
        KNOWN
    }

    private static final Parameter<Kind> KIND = Parameter.choice(
            "normalisation",
            "What fixes the scale; auto is known if a count is given, else the method's own",
            Kind.class);
    private static final Parameter<Double> ENERGY =
            Parameter.real("known-energy", "The energy whose count is known", -1e300, 1e300);
    private static final Parameter<String> COUNT = Parameter.text(
            "known-count",
            "The number of states at that energy",
            "a number of at least 1, such as 2 or 1.5e400",
            text -> lnOf(text) >= 0);

    static final List<Parameter<?>> PARAMETERS = List.of(KIND, ENERGY, COUNT);

    private final Instance instance;
    private final Kind kind;
    private final double energy;
    private final double lnCount;

    /** Checks the parameters now, so that no run is wasted on a slip. */
    public Normalisation(RunContext context, Kind usual) {
        instance = context.instance();
        Parameters parameters = context.parameters();
        boolean hasEnergy = parameters.find(ENERGY).isPresent();
        boolean hasCount = parameters.find(COUNT).isPresent();
        kind = parameters.find(KIND).orElse(hasEnergy || hasCount ? Kind.KNOWN : usual);
        if (kind == Kind.KNOWN ? !hasEnergy || !hasCount : hasEnergy || hasCount) {
            throw new InputException(
                    "normalisation=known, known-energy and known-count go together; give both numbers or neither");
        }
        energy = hasEnergy ? cellOf(parameters.get(ENERGY), instance, context.grid()) : Double.NaN;
        if (hasEnergy && context.spectrum() == Spectrum.LOWER) {
            requireWithinBulk(parameters.get(ENERGY), instance);
        }
        lnCount = parameters.find(COUNT).map(Normalisation::lnOf).orElse(Double.NaN);
    }

    public Kind kind() {
        return kind;
    }

    /** Begins an estimate with rescaled counts. If the known level was not found, they keep their scale, with a warning. */
    public EstimateBuilder apply(DensityOfStates dos) {
        Optional<Level> known = kind == Kind.KNOWN ? dos.at(energy) : Optional.empty();
        EstimateBuilder estimate = keepScale(
                kind == Kind.TOTAL
                        ? dos.normalisedToTotal(instance.spins())
                        : known.map(level -> dos.normalisedTo(dos.levels().indexOf(level), lnCount))
                                .orElse(dos));
        if (kind == Kind.KNOWN && !known.map(Level::trusted).orElse(false)) {
            estimate.warning(
                    known.isPresent()
                            ? "The level at known-energy is not trusted, so no level normalised by it is."
                            : "No state was found at known-energy, so known-count was not used.");
        }
        return estimate;
    }

    /** Begins an estimate whose counts have this normalisation already. */
    public EstimateBuilder keepScale(DensityOfStates dos) {
        return new EstimateBuilder(dos).chose(KIND, kind);
    }

    /** Tells whether these counts have the level whose count is known. */
    public boolean findsKnownLevel(DensityOfStates dos) {
        return kind == Kind.KNOWN && dos.at(energy).isPresent();
    }

    /** Tells whether the count at this energy, or in the bin with this centre, is the known one. */
    public boolean isKnownEnergy(double other) {
        return kind == Kind.KNOWN && other == energy;
    }

    /** Returns the centre of the cell, in the user's energies. */
    private static double cellOf(double energy, Instance instance, EnergyGrid grid) {
        double units = (energy - instance.scale().offset().doubleValue())
                / instance.scale().unit().doubleValue();
        long nearest = Math.round(units);
        long any = instance.units(State.fromDownSpins(instance.spins(), i -> false));
        boolean onLevel = Math.abs(units - (double) nearest) < 0.01 && (nearest - any) % instance.levelSpacing() == 0;
        if (Math.abs(units) > (double) instance.bound() + 0.01
                || (grid.binning().isEmpty() && !onLevel)) {
            throw new InputException("no state of this instance can have the known-energy " + energy);
        }
        return instance.scale().energy(grid.centre(nearest));
    }

    private static void requireWithinBulk(double energy, Instance instance) {
        if (energy > instance.scale().energy((long) (EnergyGrid.BULK_SPREADS * instance.spread()))) {
            throw new InputException("the known-energy " + energy + " is among the highest, which spectrum=lower leaves"
                    + " out; give the count of a lower level, or sample with spectrum=whole");
        }
    }

    private static double lnOf(String text) {
        try {
            return Logarithms.of(new BigDecimal(text));
        } catch (NumberFormatException | ArithmeticException e) {
            return Double.NaN;
        }
    }
}
