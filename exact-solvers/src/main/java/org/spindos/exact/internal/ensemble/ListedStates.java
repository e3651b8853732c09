package org.spindos.exact.internal.ensemble;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.LongStream;
import org.spindos.model.ExactCounts;

/**
 * The lowest levels, and their distinct states up to a limit.
 *
 * @param states in ascending order of energy; a level has some only if all lower ones are complete
 */
public record ListedStates(ExactCounts counts, PackedStates states) {
    /** Returns the energy in units of each state that a list with this limit holds. */
    public static long[] energies(ExactCounts counts, int limit) {
        LongStream.Builder energies = LongStream.builder();
        int left = limit;
        for (Map.Entry<Long, BigInteger> level : counts.counts().entrySet()) {
            int listed = level.getValue().min(BigInteger.valueOf(left)).intValueExact();
            LongStream.generate(level::getKey).limit(listed).forEach(energies);
            left -= listed;
        }
        return energies.build().toArray();
    }

    /** Returns the energy of each state, in units. */
    public long[] energies() {
        return energies(counts, states.count());
    }
}
