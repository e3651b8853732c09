package org.spindos.exact.internal.enumeration;

import java.util.Optional;
import org.spindos.model.Binning;

/** Counts states by their energy in units. Only one thread may use it at a time. */
interface StateCounter {
    /** Counts one state at {@code base + block[x]} for each x. This is the hot loop. */
    void addBlock(long base, long[] block);

    void add(long units, long count);

    /** Visits each occupied level, or the centre of each occupied bin, in any order. */
    void forEach(Visitor visitor);

    /** Returns the bins, if levels have been grouped. */
    default Optional<Binning> binning() {
        return Optional.empty();
    }

    /** Receives a level and its number of states. */
    @FunctionalInterface
    interface Visitor {
        void visit(long units, long count);
    }
}
