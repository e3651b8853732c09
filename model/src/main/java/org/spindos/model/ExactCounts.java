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
        // The copy constructor would keep the order of a descending map.
        NavigableMap<Long, BigInteger> ascending = new TreeMap<>();
        ascending.putAll(counts);
        counts = Collections.unmodifiableNavigableMap(ascending);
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

    /** Converts to the user's energies. Levels that round to the same double become one. */
    public DensityOfStates toDensityOfStates(EnergyScale scale) {
        List<Level> levels = new ArrayList<>();
        counts.forEach((units, count) -> {
            double energy = scale.energy(units);
            int last = levels.size() - 1;
            if (last >= 0 && levels.get(last).energy() == energy) {
                levels.set(
                        last,
                        Level.exact(energy, count.add(levels.get(last).count().orElseThrow())));
            } else {
                levels.add(Level.exact(energy, count));
            }
        });
        return new DensityOfStates(
                levels,
                binning.map(bins -> OptionalDouble.of(bins.energyWidth(scale))).orElse(OptionalDouble.empty()));
    }
}
