package org.spindos.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Omega(E), estimated or exact.
 *
 * @param levels the occupied levels, in ascending order of energy; at least one
 * @param binWidth the width of the bins, if each level stands for a range of energies
 * @param correlations how the errors of the levels hang together
 */
public record DensityOfStates(List<Level> levels, OptionalDouble binWidth, Correlations correlations) {
    /** Levels whose errors, if any, are independent. */
    public DensityOfStates(List<Level> levels, OptionalDouble binWidth) {
        this(levels, binWidth, Correlations.none());
    }

    public DensityOfStates {
        levels = levels instanceof LowerLevels ? levels : List.copyOf(levels);
        correlations.requireLevels(levels.size());
        if (levels.isEmpty()) {
            throw new InputException("a density of states needs at least one level");
        }
        for (int i = 1; i < levels.size(); i++) {
            if (levels.get(i - 1).energy() >= levels.get(i).energy()) {
                throw new InputException(
                        "levels must ascend in energy, but " + levels.get(i).energy() + " follows "
                                + levels.get(i - 1).energy());
            }
        }
    }

    /** Tells whether the highest levels were left out on purpose. */
    public Spectrum spectrum() {
        return levels instanceof LowerLevels ? Spectrum.LOWER : Spectrum.WHOLE;
    }

    /** Returns the same levels, as those of the whole spectrum or of the lower one. */
    public DensityOfStates withSpectrum(Spectrum spectrum) {
        return new DensityOfStates(
                spectrum == Spectrum.LOWER ? new LowerLevels(levels) : List.copyOf(levels), binWidth, correlations);
    }

    public Level lowest() {
        return levels.get(0);
    }

    /**
     * Returns the energy above which a level that is absent or not trusted is no shortcoming; infinite for the whole
     * spectrum. For the lower one it is where the trusted levels above the fullest first break off.
     */
    public double coveredUpTo() {
        if (spectrum() == Spectrum.WHOLE) {
            return Double.POSITIVE_INFINITY;
        }
        int last = levels.indexOf(Collections.max(levels, Comparator.comparingDouble(Level::lnCount)));
        while (last + 1 < levels.size() && levels.get(last + 1).trusted()) {
            last++;
        }
        return levels.get(last).energy();
    }

    /** Returns the level at exactly this energy, if it is listed. */
    public Optional<Level> at(double energy) {
        Level probe = Level.estimated(energy + 0.0, 0, 0, false);
        int index = Collections.binarySearch(levels, probe, Comparator.comparingDouble(Level::energy));
        return index < 0 ? Optional.empty() : Optional.of(levels.get(index));
    }

    /** Returns the standard error of the sum of each level's {@code lnCount} times a weight, given by the level's index. */
    public double errorOf(IntToDoubleFunction weight) {
        return new WeightedLevelSum(this, weight).error();
    }

    /** Returns ln(Omega(upper) / Omega(lower)) for two indices of levels; r10 is that of 1 and 0. */
    public Measurement lnRatio(int upper, int lower) {
        return new Measurement(
                levels.get(upper).lnCount() - levels.get(lower).lnCount(),
                errorOf(k -> (k == upper ? 1 : 0) - (k == lower ? 1 : 0)));
    }

    /** Returns the log of the sum of all counts. */
    public double lnTotal() {
        double max = levels.stream().mapToDouble(Level::lnCount).max().orElseThrow();
        return max
                + StrictMath.log(levels.stream()
                        .mapToDouble(level -> StrictMath.exp(level.lnCount() - max))
                        .reduce(0, Double::sum));
    }

    /** Rescales an estimate so that its counts sum to 2^N. The errors follow. */
    public DensityOfStates normalisedToTotal(int spins) {
        double lnTotal = lnTotal();
        return new WeightedLevelSum(this, k -> StrictMath.exp(levels.get(k).lnCount() - lnTotal))
                .subtractFromEach(spins * StrictMath.log(2) - lnTotal, true);
    }

    /**
     * Rescales an estimate so that the level with this index has a known count. The errors are then those of the ratios
     * to that level, and none is trusted unless it is.
     */
    public DensityOfStates normalisedTo(int index, double lnCount) {
        Level known = levels.get(index);
        return new WeightedLevelSum(this, k -> k == index ? 1 : 0)
                .subtractFromEach(lnCount - known.lnCount(), known.trusted());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DensityOfStates that
                && levels.equals(that.levels)
                && binWidth.equals(that.binWidth)
                && correlations.equals(that.correlations)
                && spectrum() == that.spectrum();
    }

    @Override
    public int hashCode() {
        return Objects.hash(levels, binWidth, correlations);
    }
}
