package org.spindos.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * Groups energies into bins of equal width, for instances whose levels are too many to list.
 *
 * <p>Bin b is centred on b * width units, and an energy on an edge belongs to the bin further from 0. Mirroring a
 * spectrum therefore maps bin b to bin -b.
 *
 * @param width the width of a bin, in units
 */
public record Binning(long width) {
    /** Levels are listed one by one while the spread of the energy spans at most this many. */
    private static final int MAX_LEVELS_PER_SPREAD = 256;

    private static final int MIN_BINS_PER_SPREAD = 16;
    private static final double MAX_BINS = 2048;
    /** From this many levels in a bin, one more or less makes no visible step. */
    private static final int SMOOTH = 1000;

    public Binning {
        if (width < 1 || width > 2 * Instance.MAX_BOUND) {
            throw new InputException("a bin cannot be " + width + " units wide");
        }
    }

    /** Returns the bins that all methods use by default, or nothing if the levels are few enough to list. */
    public static Optional<Binning> automatic(Instance instance) {
        // Half a typical spin's share of the spread resolves the lowest excitations. The spectrum spans about 2 sqrt(N)
        // spreads, so a large instance cannot afford that.
        double root = Math.sqrt(instance.spins());
        return automatic(instance, Math.min(2 * root, MAX_BINS / (2 * root)));
    }

    /** Returns at least so many bins for each standard deviation of the energy, or nothing if the levels are few enough to list. */
    public static Optional<Binning> automatic(Instance instance, double binsPerSpread) {
        int spacing = instance.levelSpacing();
        if (instance.spread() <= (double) MAX_LEVELS_PER_SPREAD * spacing) {
            return Optional.empty();
        }
        double target = instance.spread() / Math.max(MIN_BINS_PER_SPREAD, binsPerSpread);
        if (target >= (double) SMOOTH * spacing) {
            return Optional.of(
                    ofWidth(instance, roundDown(target * instance.scale().unit().doubleValue())));
        }
        // Edges must fall between levels, or the central bin would hold one level fewer than the others.
        long levels = Math.max(2, (long) (target / spacing));
        long anyLevel = instance.units(State.fromDownSpins(instance.spins(), i -> false));
        boolean edgeOnLevel = (levels * spacing / 2 - anyLevel) % spacing == 0;
        return Optional.of(new Binning((edgeOnLevel ? levels + 1 : levels) * spacing));
    }

    /** Returns bins of the whole number of units nearest to this width in the user's energies. */
    public static Binning ofWidth(Instance instance, double energyWidth) {
        if (!(energyWidth > 0) || Double.isInfinite(energyWidth)) {
            throw new InputException("the bin width must be a positive number, not " + energyWidth);
        }
        double units = Rational.of(BigDecimal.valueOf(energyWidth))
                .dividedBy(instance.scale().unit())
                .doubleValue();
        if (units < 0.5 || units > 2.0 * Instance.MAX_BOUND) {
            throw new InputException("the bin width " + energyWidth + " is out of all proportion to the energy unit, "
                    + instance.scale().unit());
        }
        return new Binning(Math.round(units));
    }

    /** Returns the bin that holds an energy given in units. */
    public long bin(long units) {
        return Long.signum(units) * ((Math.abs(units) + width / 2) / width);
    }

    /** Returns the energy at the centre of a bin, in units. */
    public long centre(long bin) {
        return bin * width;
    }

    /** Returns the width in the user's energies. */
    public double energyWidth(EnergyScale scale) {
        return scale.unit().times(width).doubleValue();
    }

    /** Rounds down to 1, 2 or 5 times a power of ten. */
    private static double roundDown(double value) {
        BigDecimal leading = BigDecimal.valueOf(value).round(new MathContext(1, RoundingMode.DOWN));
        int digit = leading.unscaledValue().intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), leading.scale())
                .doubleValue();
    }
}
