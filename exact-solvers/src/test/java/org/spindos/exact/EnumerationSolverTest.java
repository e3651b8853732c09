package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Cancellation;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.model.Binning;
import org.spindos.model.EnergyScale;
import org.spindos.model.ExactCounts;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.State;

class EnumerationSolverTest {
    private static final ExactSolver SOLVER = Plugins.discover(
                    ExactSolver.class, EnumerationSolverTest.class.getClassLoader())
            .named("enumerate");
    private static final Execution TWO_THREADS = Execution.standard().withThreads(2);
    private static final OptionalInt ALL = OptionalInt.empty();

    @ParameterizedTest
    @ValueSource(longs = {1, 4, 1000, 1_000_000_000, 1L << 53})
    void agreesWithTheNaiveSum(long range) {
        Random random = new Random(range);
        for (int spins = 1; spins <= 14; spins++) {
            for (boolean fields : new boolean[] {false, true}) {
                Instance instance = random(spins, range, fields, random);
                ExactCounts expected = new ExactCounts(naive(instance), Optional.empty(), true);
                assertThat(count(instance, ALL, Parameters.defaults())).isEqualTo(expected);
                int all = expected.counts().size();
                for (int levels : new int[] {1, 3, 100, Math.max(1, all - 1), all, Integer.MAX_VALUE}) {
                    assertThat(count(instance, OptionalInt.of(levels), Parameters.defaults()))
                            .isEqualTo(expected.lowest(levels));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 2", "3, 3", "3, 4", "100, 49", "1000000, 50000", "4000000000000000, 1e15", "5, 2.3e18"})
    void forcedBinsHoldTheLevelsThatBinningGivesThem(long range, double width) {
        Instance instance = random(13, range, true, new Random(range));
        Binning bins = Binning.ofWidth(instance, width);
        ExactCounts expected = new ExactCounts(group(naive(instance), bins), Optional.of(bins), true);
        Parameters parameters = Parameters.of(SOLVER, Map.of("bin-width", width));
        assertThat(count(instance, ALL, parameters)).isEqualTo(expected);
        assertThat(count(instance, OptionalInt.of(2), parameters)).isEqualTo(expected.lowest(2));
    }

    @Test
    void listsLevelsUpToTheLimit() {
        assertThat(count(binaryFields(20, 1), ALL, Parameters.defaults())
                        .counts()
                        .size())
                .isEqualTo(1 << 20);
    }

    /** Fields 2^i on free spins occupy each odd energy between the bounds once. */
    @ParameterizedTest
    @ValueSource(ints = {21, 24})
    void binsBeyondTheLimitButNotTheLowestLevels(int spins) {
        Instance instance = binaryFields(spins, 0);
        Binning bins = Binning.automatic(instance).orElseThrow();
        long[] expected = new long[1000];
        for (long units = -instance.bound(); units <= instance.bound(); units += 2) {
            expected[500 + (int) bins.bin(units)]++;
        }
        ExactCounts counts = count(instance, ALL, Parameters.defaults());
        assertThat(counts.binning()).contains(bins);
        long[] found = new long[expected.length];
        counts.counts().forEach((centre, n) -> found[500 + (int) (centre / bins.width())] = n.longValueExact());
        assertThat(found).isEqualTo(expected);
        assertThat(count(instance, OptionalInt.of(50), Parameters.defaults()).counts())
                .isEqualTo(LongStream.range(0, 50)
                        .boxed()
                        .collect(Collectors.toMap(k -> 2 * k - instance.bound(), k -> BigInteger.ONE)));
    }

    @ParameterizedTest
    @ValueSource(longs = {3, 1_000_000})
    void threadsDoNotChangeTheResult(long range) {
        Instance instance = random(25, range, false, new Random(7));
        for (OptionalInt levels : List.of(ALL, OptionalInt.of(20))) {
            assertThat(count(instance, levels, Parameters.defaults()))
                    .isEqualTo(SOLVER.plan(instance, levels, Parameters.defaults(), TWO_THREADS.withThreads(1))
                            .run());
        }
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        Instance instance = random(26, 1, false, new Random(1));
        List<Double> reports = new ArrayList<>();
        Execution single = TWO_THREADS.withThreads(1);
        SOLVER.plan(instance, ALL, Parameters.defaults(), single.withProgress(reports::add))
                .run();
        assertThat(reports).hasSizeGreaterThan(2).isSorted().endsWith(1.0);

        Cancellation request = new Cancellation();
        ExactSolver.Plan plan = SOLVER.plan(
                instance,
                ALL,
                Parameters.defaults(),
                single.withCancellation(request).withProgress(fraction -> request.cancel()));
        assertThatThrownBy(plan::run).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 60, 65, 1200})
    void refusesWhatIsOutOfReach(int spins) {
        Instance instance = Instance.of(
                Lattices.torus(spins, 1), new Random(1).longs(spins, 1, 9).toArray());
        assertThatThrownBy(() -> SOLVER.plan(instance, ALL, Parameters.defaults(), TWO_THREADS))
                .isInstanceOf(RefusedException.class)
                .hasMessageMatching(".*2\\^" + spins + " states would take .*\\d (days|years).*'sample'.*");
    }

    @Test
    void keepsWithinItsMemoryOrRefuses() {
        Instance instance = random(30, 1_000_000, true, new Random(2));
        long needed = SOLVER.plan(instance, ALL, Parameters.defaults(), TWO_THREADS.withThreads(1))
                .bytes();
        assertThat(SOLVER.plan(instance, ALL, Parameters.defaults(), TWO_THREADS.withMemory(needed))
                        .bytes())
                .isEqualTo(needed);
        assertThatThrownBy(() -> SOLVER.plan(instance, ALL, Parameters.defaults(), TWO_THREADS.withMemory(needed - 1)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("MB");
    }

    @Test
    void refusesSenselessRequests() {
        Instance instance = random(10, 1_000_000, true, new Random(3));
        assertThatThrownBy(() -> count(instance, OptionalInt.of(0), Parameters.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 1");
        assertThatThrownBy(() -> count(instance, ALL, Parameters.of(SOLVER, Map.of("bin-width", 1))))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("choose a larger one");
    }

    private static ExactCounts count(Instance instance, OptionalInt levels, Parameters parameters) {
        return SOLVER.plan(instance, levels, parameters, TWO_THREADS).run();
    }

    private static NavigableMap<Long, BigInteger> naive(Instance instance) {
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        IntStream.range(0, 1 << instance.spins())
                .mapToObj(bits -> State.fromDownSpins(instance.spins(), i -> (bits >> i & 1) != 0))
                .forEach(state -> counts.merge(instance.units(state), BigInteger.ONE, BigInteger::add));
        return counts;
    }

    private static NavigableMap<Long, BigInteger> group(Map<Long, BigInteger> levels, Binning bins) {
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        levels.forEach((units, count) -> counts.merge(bins.centre(bins.bin(units)), count, BigInteger::add));
        return counts;
    }

    private static Instance random(int spins, long range, boolean fields, Random random) {
        double density = 0.2 + 0.8 * random.nextDouble();
        Graph graph = Lattices.complete(spins).subgraph(i -> true, e -> random.nextDouble() < density);
        return Instance.of(
                graph,
                random.longs(graph.edgeCount(), -range, range + 1).toArray(),
                fields ? random.longs(spins, -range, range + 1).toArray() : new long[spins],
                EnergyScale.IDENTITY);
    }

    private static Instance binaryFields(int spins, long excess) {
        long[] fields = LongStream.range(0, spins).map(i -> 1L << i).toArray();
        fields[spins - 1] += excess;
        return Instance.of(
                Lattices.complete(spins).subgraph(i -> true, e -> false), new long[0], fields, EnergyScale.IDENTITY);
    }
}
