package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Provenance;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.Planted;
import org.spindos.model.Rational;
import org.spindos.model.State;

/** Instances and calls for the tests of exact draws, lowest states and averages. */
final class StateCases {
    static final AutoSolver SOLVER = new AutoSolver();
    static final Parameters DEFAULTS = Parameters.defaults();

    /** The memory steers the choice of a method, since an enumeration's own tables take half a megabyte. */
    enum Method {
        ENUMERATION,
        ELIMINATION;

        Sampling sampling() {
            return StateCases.sampling(1, Execution.standard().withMemory(this == ELIMINATION ? 500_000 : 100_000_000));
        }

        void assertUsed(Provenance provenance) {
            assertThat(provenance.method()).isEqualTo("exact");
            assertThat(provenance.description()).contains(name().toLowerCase(Locale.ROOT));
        }
    }

    private StateCases() {}

    static Sampling sampling(long seed, Execution execution) {
        return new Sampling(Budget.automatic(), seed, SweepBackend.none(), execution);
    }

    static Sampling sampling() {
        return sampling(1, Execution.standard());
    }

    static Stream<Arguments> smallInstancesAndMethods() {
        return Stream.of(
                        Named.of("a free spin", Instance.builder().spin("a").build()),
                        Named.of(
                                "a spin in a field",
                                Instance.builder().field(0, -0.3).build()),
                        Named.of(
                                "two spins",
                                Instance.builder().coupling(0, 1, -2).build()),
                        Named.of("a triangle", Instance.of(Lattices.complete(3), new long[] {-1, -1, -1})),
                        Named.of("+-J torus", RandomCouplings.plusMinus(Lattices.torus(3, 3))),
                        Named.of("real weights, dense", random(Lattices.complete(8), 1_000_000, 1_000_000)),
                        Named.of("zero couplings and fields", random(Lattices.torus(3, 3), 1, 1)),
                        Named.of("components", components()),
                        Named.of("queens, a QUBO", queens(2, 5)))
                .flatMap(instance -> Arrays.stream(Method.values()).map(method -> Arguments.of(instance, method)));
    }

    /** Returns weights that are uniform whole numbers up to these, in units of the largest coupling, with an offset. */
    static Instance random(Graph graph, long coupling, long field) {
        Random random = new Random(2);
        return Instance.of(
                graph,
                random.longs(graph.edgeCount(), -coupling, coupling + 1).toArray(),
                random.longs(graph.size(), -field, field + 1).toArray(),
                new EnergyScale(Rational.of(1, coupling), Rational.of(7, 3)));
    }

    /** Returns the QUBO -sum x + 2 sum x x' over the pairs of squares that attack each other, with x = (1 + s) / 2. */
    static Instance queens(int rows, int columns) {
        int squares = rows * columns;
        InstanceBuilder builder = Instance.builder();
        long pairs = 0;
        for (int a = 0; a < squares; a++) {
            int attacked = 0;
            for (int b = 0; b < squares; b++) {
                int down = Math.abs(a / columns - b / columns);
                int across = Math.abs(a % columns - b % columns);
                if (a != b && (down == 0 || across == 0 || down == across)) {
                    attacked++;
                    if (a < b) {
                        builder.coupling(a, b, -0.5);
                        pairs++;
                    }
                }
            }
            builder.field(a, 0.5 - 0.5 * attacked);
        }
        return builder.offset(Rational.of(pairs - squares, 2)).build();
    }

    /** Returns frustrated squares on random plaquettes of an open lattice, planted on all spins up. */
    static Instance planted(int width, int height, int loops) {
        Random random = new Random(3);
        Graph graph = Lattices.square(width, height);
        long[] couplings = new long[graph.edgeCount()];
        List<List<Planted.Bond>> terms = new ArrayList<>();
        for (int loop = 0; loop < loops; loop++) {
            int corner = random.nextInt(width - 1) + width * random.nextInt(height - 1);
            int[] ring = {corner, corner + 1, corner + 1 + width, corner + width};
            int broken = random.nextInt(4);
            List<Planted.Bond> term = new ArrayList<>();
            for (int k = 0; k < 4; k++) {
                int sign = k == broken ? -1 : 1;
                couplings[graph.edgeBetween(ring[k], ring[(k + 1) % 4]).orElseThrow()] += sign;
                term.add(new Planted.Bond(ring[k], ring[(k + 1) % 4], Rational.of(sign)));
            }
            terms.add(term);
        }
        State allUp = State.fromDownSpins(graph.size(), spin -> false);
        return Instance.of(graph, couplings).withPlanted(new Planted(allUp, Rational.of(-2L * loops), terms));
    }

    /** Four components with different units, whose labels interleave, and zero couplings within and between them. */
    private static Instance components() {
        return Instance.builder()
                .coupling(0, 3, 1.5)
                .coupling(3, 6, -3)
                .coupling(0, 6, 0)
                .field(6, 1.5)
                .coupling(1, 4, -0.25)
                .coupling(4, 7, -0.25)
                .coupling(1, 7, -0.25)
                .field(2, 0.5)
                .coupling(2, 6, 0)
                .spin("5")
                .offset(Rational.of(-11))
                .build();
    }
}
