package org.spindos.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Exact numbers of states, by energy in units.
 *
 * @param counts Omega of each occupied level, or of each occupied bin by its centre
 * @param binning the bins, if levels were grouped
 * @param complete whether these are all levels, not only the lowest
 */
public record ExactCounts(NavigableMap<Long, BigInteger> counts, Optional<Binning> binning, boolean complete) {
    public ExactCounts {
        counts = Collections.unmodifiableNavigableMap(new TreeMap<>(counts));
        if (counts.isEmpty() || counts.values().stream().anyMatch(count -> count.signum() <= 0)) {
            throw new InputException("exact counts list occupied levels only, and at least one");
        }
    }

    /** Returns at most this many of the lowest levels. */
    public ExactCounts lowest(int levels) {
        if (levels >= counts.size()) {
            return this;
        }
        long end = counts.keySet().stream().skip(levels).findFirst().orElseThrow();
        return new ExactCounts(counts.headMap(end, false), binning, false);
    }

    public DensityOfStates toDensityOfStates(EnergyScale scale) {
        List<Level> levels = new ArrayList<>();
        counts.forEach((units, count) -> levels.add(Level.exact(scale.energy(units), count)));
        return new DensityOfStates(
                levels,
                binning.map(bins -> OptionalDouble.of(bins.energyWidth(scale))).orElse(OptionalDouble.empty()));
    }
}
