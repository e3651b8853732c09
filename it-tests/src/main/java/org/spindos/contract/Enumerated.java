package org.spindos.contract;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.spindos.model.DensityOfStates;
import org.spindos.model.EnergyScale;
import org.spindos.model.ExactCounts;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Rational;
import org.spindos.model.State;

/** Exact answers for small instances, by looking at every state. It shares no code with any solver. */
final class Enumerated {
    static final int MAX_SPINS = 20;

    private Enumerated() {}

    static ExactCounts counts(Instance instance) {
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        for (int code = 0; code < 1 << instance.spins(); code++) {
            int bits = code;
            counts.merge(
                    instance.units(State.fromDownSpins(instance.spins(), i -> ((bits >> i) & 1) != 0)),
                    BigInteger.ONE,
                    BigInteger::add);
        }
        return new ExactCounts(counts, Optional.empty(), true);
    }

    static DensityOfStates dos(Instance instance) {
        return counts(instance).toDensityOfStates(instance.scale());
    }

    /** From one spin upward: free spins, fields, odd loops, a lattice, and a unit and an offset. */
    static List<Instance> instances() {
        Graph torus = Lattices.torus(3, 4);
        return List.of(
                Specimens.paramagnet(1, 0),
                Specimens.paramagnet(1, 1),
                Instance.of(Lattices.complete(2), new long[] {-1}),
                Instance.of(Lattices.complete(3), new long[] {-1, -1, -1}),
                Specimens.random(5, 3, 2, 1).withScale(new EnergyScale(Rational.of(1, 3), Rational.of(7, 2))),
                Specimens.random(8, 1, 1, 2),
                Instance.of(
                        torus,
                        LongStream.generate(() -> 1).limit(torus.edgeCount()).toArray()),
                glass());
    }

    /** A frustrated torus of twelve spins, whose spectrum is not symmetric. */
    static Instance glass() {
        Graph torus = Lattices.torus(3, 4);
        return Instance.of(
                torus,
                new SplittableRandom(5)
                        .longs(torus.edgeCount(), 0, 2)
                        .map(bit -> 2 * bit - 1)
                        .toArray());
    }
}
