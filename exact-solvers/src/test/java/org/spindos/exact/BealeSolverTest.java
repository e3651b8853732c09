package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.model.ExactCounts;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class BealeSolverTest {
    @ParameterizedTest
    @CsvSource({"3, 3, 1", "3, 3, -1", "3, 4, 1", "4, 4, 1", "5, 3, -1", "4, 6, 1", "5, 5, 1", "3, 8, -1"})
    void agreesWithEnumeration(int width, int height, long coupling) {
        Instance instance = uniform(width, height, coupling);
        assertThat(count(new BealeSolver(), instance)).isEqualTo(count(new EnumerationSolver(), instance));
    }

    /** One flipped spin breaks 4 bonds; a flipped pair of neighbours breaks 6. */
    @Test
    void countsTheLowestExcitationsWithManyPrimes() {
        NavigableMap<Long, BigInteger> counts =
                count(new BealeSolver(), uniform(21, 18, 1)).counts();
        assertThat(counts.headMap(-756L + 16))
                .isEqualTo(Map.of(
                        -756L, BigInteger.TWO, -748L, BigInteger.valueOf(2 * 378), -744L, BigInteger.valueOf(4 * 378)));
    }

    private static Instance uniform(int width, int height, long coupling) {
        Graph graph = Lattices.torus(width, height);
        return Instance.of(
                graph,
                LongStream.generate(() -> coupling).limit(graph.edgeCount()).toArray());
    }

    private static ExactCounts count(ExactSolver solver, Instance instance) {
        return solver.plan(instance, OptionalInt.empty(), Parameters.defaults(), Execution.standard())
                .run();
    }
}
