package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.Rational;
import org.spindos.runtime.ExactJob;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.Spindos;

/** Holds the solvers against published tables and against each other. */
class ExactSolversTest {
    private static final Spindos SPINDOS = Spindos.create();

    @ParameterizedTest
    @CsvSource({
        "ferro16, beale",
        "ferro16, pfaffian",
        "ferro32, beale",
        "pmj12, pfaffian",
        "pmj16, pfaffian",
        "torus5x7, pfaffian",
        "torus5x7, bucket",
        "torus5x7, enumerate",
        "chimera2_fields, bucket",
        "chimera2_fields, enumerate",
        "cubic3x3x4, bucket"
    })
    void everyCountOfATableIsReproduced(String name, String method) {
        Instance instance = Disguises.of(Fixtures.instance(name), new Random(1));
        assertThat(count(instance, method).dos()).isEqualTo(Fixtures.table(name));
    }

    /** The test above runs these very plans. */
    @ParameterizedTest
    @CsvSource({"ferro32, beale", "pmj16, pfaffian", "cubic3x3x4, bucket"})
    void autoTakesThePlanOfTheBestSolver(String name, String method) {
        Instance instance = Disguises.of(Fixtures.instance(name), new Random(1));
        ExactJob named = SPINDOS.plan(instance, ExactRequest.defaults().withMethod(method), Execution.standard());
        ExactJob auto = SPINDOS.plan(instance, ExactRequest.defaults(), Execution.standard());
        assertThat(auto.description()).isEqualTo(method + ": " + named.description());
        assertThat(auto.seconds()).isEqualTo(named.seconds());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "torus:1x1",
                "torus:2x1",
                "torus:2x2",
                "torus:2x3",
                "torus:2x7",
                "torus:3x3",
                "torus:3x4",
                "torus:3x7",
                "torus:4x4",
                "torus:4x5",
                "square:1x9",
                "square:4x5",
                "complete:4",
                "complete:5",
                "complete:7",
                "chimera:1"
            })
    void allSolversAgreeOnTheTorusAndThePlane(String graph) {
        Random random = new Random(graph.hashCode());
        for (int trial = 0; trial < 12; trial++) {
            Instance instance = draw(Lattices.parse(graph), 1 + trial % 4, trial % 3 * 0.2, 0, random);
            DensityOfStates expected = count(instance, "enumerate").dos();
            for (String method : List.of("pfaffian", "bucket", "auto")) {
                assertThat(count(Disguises.of(instance, random), method).dos())
                        .as("%s, trial %d", method, trial)
                        .isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"torus:3x40", "torus:5x12", "torus:6x9", "square:7x9"})
    void pfaffiansAndEliminationAgreeBeyondEnumeration(String graph) {
        Random random = new Random(graph.hashCode());
        for (int trial = 0; trial < 4; trial++) {
            Instance instance = draw(Lattices.parse(graph), 1 + trial % 2, trial * 0.1, 0, random);
            assertThat(count(Disguises.of(instance, random), "pfaffian").dos())
                    .isEqualTo(count(Disguises.of(instance, random), "bucket").dos());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"torus:3x3", "torus:3x8", "torus:5x6", "torus:6x6"})
    void theClosedFormAgreesWithBoth(String graph) {
        Instance ferromagnet = SPINDOS.generate(Lattices.parse(graph), GenerateRequest.of("ferromagnet"))
                .instance();
        Instance disguised = Disguises.of(ferromagnet, new Random(2));
        assertThat(count(disguised, "beale").dos())
                .isEqualTo(count(disguised, "pfaffian").dos())
                .isEqualTo(count(ferromagnet, "bucket").dos());
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 9, 10, 30, 200})
    void aSpinWithManyNeighboursIsNoObstacle(int spokes) {
        Graph.Builder wheel = Graph.builder();
        IntStream.range(0, spokes).forEach(k -> wheel.edge(k, spokes).edge(k, (k + 1) % spokes));
        Instance instance = draw(wheel.build(), 2, 0, 0, new Random(spokes));
        assertThat(count(instance, "pfaffian").dos())
                .isEqualTo(count(instance, "bucket").dos());
    }

    @ParameterizedTest
    @CsvSource({
        "complete:12, 3",
        "chimera:1x2, 1",
        "cubic:2x3x3, 5",
        "torus:4x4, 1000000007",
        "torus:1x1, 2",
        "square:3x3, 900"
    })
    void theLowestLevelsAgreeWithEnumerationForAnyWeights(String graph, int range) {
        Random random = new Random(graph.hashCode());
        for (int levels : new int[] {1, 2, 3, 4, 17, 300}) {
            Instance instance = draw(Lattices.parse(graph), range, levels % 2 * 0.6, range, random);
            Result expected = SPINDOS.exact(
                    instance, ExactRequest.defaults().withMethod("enumerate").withLevels(levels));
            for (String method : List.of("bucket", "auto")) {
                Result found = SPINDOS.exact(
                        Disguises.of(instance, random),
                        ExactRequest.defaults().withMethod(method).withLevels(levels));
                assertThat(found.dos()).isEqualTo(expected.dos());
                assertThat(((Result.Counted) found.origin()).complete())
                        .isEqualTo(((Result.Counted) expected.origin()).complete());
            }
        }
    }

    @Test
    void autoSaysWhichSolverCountsEachComponent() {
        InstanceBuilder builder =
                Instance.builder().coupling("a", "b", BigDecimal.ONE).field("a", BigDecimal.ONE);
        Instance torus = Fixtures.instance("pmj12");
        Graph graph = torus.graph();
        IntStream.range(0, graph.edgeCount())
                .forEach(e -> builder.coupling(graph.first(e), graph.second(e), (double) torus.coupling(e)));
        Result result = count(builder.build(), "auto");
        assertThat(((Result.Counted) result.origin()).description())
                .contains("2 components", "144 spins by pfaffian", "the rest by enumerate");
        Level ground = Fixtures.table("pmj12").lowest();
        assertThat(result.dos().lowest())
                .isEqualTo(Level.exact(ground.energy() - 2, ground.count().orElseThrow()));
    }

    @ParameterizedTest
    @CsvSource({"ferro16, beale, 1000", "pmj12, pfaffian, 1000", "cubic3x3x4, bucket, 1000", "cubic3x3x4, bucket, 1"})
    void aSolverReportsProgressAndCanBeCancelled(String name, String method, int levels) {
        ExactRequest request = ExactRequest.defaults().withMethod(method).withLevels(levels);
        List<Double> reports = new ArrayList<>();
        Execution alone = Execution.standard().withThreads(1);
        ExactJob job = SPINDOS.plan(Fixtures.instance(name), request, alone.withProgress(reports::add));
        assertThat(job.seconds()).isPositive();
        assertThat(job.bytes()).isPositive();
        job.run();
        assertThat(reports).hasSizeGreaterThan(2).isSorted().endsWith(1.0);

        Execution stopping = alone.withProgress(fraction -> alone.cancellation().cancel());
        assertThatThrownBy(SPINDOS.plan(Fixtures.instance(name), request, stopping)::run)
                .isInstanceOf(CancellationException.class);
    }

    private static Result count(Instance instance, String method) {
        return SPINDOS.exact(instance, ExactRequest.defaults().withMethod(method));
    }

    /** Weights are uniform on +-{1, ..., range}, except that a share of the couplings is 0. */
    private static Instance draw(Graph graph, int range, double missing, int fieldRange, Random random) {
        long[] couplings = new long[graph.edgeCount()];
        Arrays.setAll(
                couplings,
                e -> random.nextDouble() < missing
                        ? 0
                        : (1L + random.nextInt(range)) * (random.nextBoolean() ? 1 : -1));
        return Instance.of(
                graph,
                couplings,
                random.longs(graph.size(), -fieldRange, fieldRange + 1L).toArray(),
                EnergyScale.IDENTITY);
    }

    /** The field parts each level of the ring by less than a double can show. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void levelsThatRoundToOneEnergyAreCountedWhole(int levels) {
        long strong = 100_000_000_000_000_000L;
        Instance ring = Instance.of(
                IntStream.range(0, 6)
                        .boxed()
                        .reduce(Graph.builder(), (graph, i) -> graph.edge(i, (i + 1) % 6), (a, b) -> a)
                        .build(),
                LongStream.generate(() -> strong).limit(6).toArray(),
                new long[] {1, 0, 0, 0, 0, 0},
                new EnergyScale(Rational.of(1, strong), Rational.ZERO));
        assertThat(Spindos.create()
                        .exact(ring, ExactRequest.defaults().withLevels(levels))
                        .dos()
                        .levels())
                .extracting(level -> level.count().orElseThrow().intValue())
                .isEqualTo(List.of(2, 30, 30, 2).subList(0, Math.min(4, levels)));
    }
}
