package org.spindos.epa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindos.epa.EntropicPopulationAnnealing.BETA_MAX;
import static org.spindos.epa.EntropicPopulationAnnealing.BIN_WIDTH;
import static org.spindos.epa.EntropicPopulationAnnealing.OVERLAP;
import static org.spindos.epa.EntropicPopulationAnnealing.POPULATION;
import static org.spindos.epa.EntropicPopulationAnnealing.SWEEPS;
import static org.spindos.epa.EntropicPopulationAnnealing.UPDATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.NominalSpeed;
import org.spindos.api.Parameters;
import org.spindos.api.Progress;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.ScalarBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Table;

/** Budgets, replays, limits and cancellation. */
class EntropicPopulationAnnealingTest {
    private static final EntropicPopulationAnnealing EPA = new EntropicPopulationAnnealing();
    private static final Instance SMALL = glass("chimera:2", 1, 2);

    static Stream<Instance> instances() {
        return Stream.of(
                Instance.builder().spin("0").build(),
                Instance.builder().field(0, 1).build(),
                SMALL,
                Instance.of(
                        Lattices.torus(16, 16),
                        LongStream.generate(() -> 1).limit(512).toArray()),
                glass("torus:5", 1 << 24, 1 << 24));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void meetsEveryBudgetOrRefusesIt(Instance instance) {
        List<Parameters> choices = List.of(
                Parameters.defaults(),
                Parameters.defaults().with(SWEEPS, 4),
                Parameters.defaults().with(POPULATION, 300),
                Parameters.defaults().with(BETA_MAX, 0.0),
                Parameters.defaults().with(BETA_MAX, 5e4).with(OVERLAP, 0.6));
        for (Parameters parameters : choices) {
            for (double perSpin = 1; perSpin < 5e5; perSpin *= 3.3) {
                double flips = Math.rint(perSpin * instance.spins());
                try {
                    assertThat(sample(instance, parameters, flips, 1).flips() / flips)
                            .as("%s at %s flips", parameters, flips)
                            .isBetween(0.9, 1.1);
                } catch (RefusedException e) {
                    assertThat(e).hasMessageContaining("too small");
                    assertThat(perSpin).isLessThan(1e5);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("instances")
    void threadsDoNotChangeTheEstimate(Instance instance) {
        Estimate one = run(instance, new VectorBackend(), 1);
        assertThat(run(instance, new VectorBackend(), 2)).isEqualTo(one);
        assertThat(run(instance, new VectorBackend(), 7)).isEqualTo(one);
    }

    @ParameterizedTest
    @CsvSource({"torus:12, 0", "chimera:2, 2", "cubic:3x3x4, 0"})
    void backEndsAgreeOnIntegerCouplings(String graph, int maxField) {
        Instance instance = glass(graph, 1, maxField);
        assertThat(run(instance, new ScalarBackend(), 2).dos())
                .isEqualTo(run(instance, new VectorBackend(), 1).dos());
    }

    @Test
    void zeroIsASeedLikeAnyOther() {
        assertThat(sample(SMALL, 1e7, 0)).isEqualTo(sample(SMALL, 1e7, 0));
        assertThat(sample(SMALL, 1e7, 0).dos())
                .isNotEqualTo(sample(SMALL, 1e7, 1).dos());
    }

    static Stream<Arguments> requests() {
        return Stream.of(
                Arguments.of(Parameters.defaults(), Budget.ofFlips(1e7)),
                Arguments.of(Parameters.defaults().with(SWEEPS, 3), Budget.ofFlips(1e7)),
                Arguments.of(Parameters.defaults().with(POPULATION, 500).with(BIN_WIDTH, 5.0), Budget.ofFlips(1e7)),
                Arguments.of(
                        Parameters.defaults().with(POPULATION, 500).with(UPDATE, UpdateRule.HEAT_BATH),
                        Budget.automatic()));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void theRecordedParametersReplayTheRun(Parameters parameters, Budget budget) {
        Estimate first = EPA.sample(SMALL, parameters, sampling(budget, 9));
        assertThat(first.parameters().toMap()).containsKeys("population", "overlap");
        assertThat(EPA.sample(SMALL, Parameters.of(EPA, first.parameters().toMap()), sampling(budget, 9)))
                .isEqualTo(first);
    }

    @Test
    void countsTheFlipsOfAGivenPopulationAndSweeps() {
        Estimate estimate = EPA.sample(
                SMALL, Parameters.defaults().with(POPULATION, 5000).with(SWEEPS, 3), sampling(Budget.automatic(), 1));
        Table table = estimate.diagnostics().get("temperatures");
        assertThat(table.column("sweeps")).containsOnly(3);
        assertThat(Arrays.stream(table.column("population"))).allMatch(size -> Math.abs(size - 5000) < 200);
        assertThat((double) estimate.flips())
                .isEqualTo(Arrays.stream(table.column("population")).sum() * 3 * SMALL.spins());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e7, 1e9})
    void refusesAContradictoryBudget(double flips) {
        Parameters parameters = Parameters.defaults().with(POPULATION, 10_000).with(SWEEPS, 10);
        assertThatThrownBy(() -> sample(SMALL, parameters, flips, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("contradicts");
    }

    @Test
    void refusesAPopulationThatCannotFitAndNamesOneThatDoes() {
        Sampling tight = new Sampling(
                Budget.automatic(), 1, new VectorBackend(), Execution.standard().withMemory(20_000_000));
        assertThatThrownBy(() -> EPA.sample(SMALL, Parameters.defaults().with(POPULATION, 1_000_000_000), tight))
                .isInstanceOfSatisfying(RefusedException.class, refusal -> {
                    int fitting = Integer.parseInt(refusal.getMessage().replaceAll(".*at most (\\d+).*", "$1"));
                    Parameters smaller = Parameters.defaults()
                            .with(POPULATION, fitting)
                            .with(SWEEPS, 1)
                            .with(BETA_MAX, 0.1);
                    assertThat(EPA.sample(SMALL, smaller, tight).flips()).isGreaterThan(fitting);
                    assertThatThrownBy(() ->
                                    EPA.sample(SMALL, Parameters.defaults().with(POPULATION, fitting + 1), tight))
                            .isInstanceOf(RefusedException.class);
                });
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        Cancellation cancellation = new Cancellation();
        List<Double> reports = new ArrayList<>();
        Execution execution = Execution.standard()
                .withCancellation(cancellation)
                .withProgress(fraction -> {
                    reports.add(fraction);
                    if (fraction > 0.5) {
                        cancellation.cancel();
                    }
                });
        Sampling sampling = new Sampling(Budget.ofFlips(1e7), 1, new VectorBackend(), execution);
        assertThat(EPA.sample(SMALL, Parameters.defaults(), sampling).complete())
                .isFalse();
        assertThatThrownBy(() -> EPA.sample(SMALL, Parameters.defaults(), sampling))
                .isInstanceOf(CancellationException.class);
        assertThat(reports).isSorted().last().matches(fraction -> fraction > 0.5 && fraction < 0.6);
    }

    @Test
    void theDefaultRunEndsEarlyOnceItIsPrecise() {
        Instance triangle = Instance.of(Lattices.parse("complete:3"), new long[] {-1, -1, -1});
        Estimate estimate = EPA.sample(triangle, Parameters.defaults(), sampling(Budget.automatic(), 1));
        double threeSeconds = 6e9 / NominalSpeed.nanosPerFlip(triangle);
        assertThat((double) estimate.flips()).isLessThan(threeSeconds / 20);
        assertThat(estimate.dos().levels()).allMatch(level -> level.trusted() && level.error() < 0.005);
        // Five errors: a false alarm has probability 5e-6.
        assertThat(estimate.dos().lowest().lnCount())
                .isCloseTo(Math.log(6), within(5 * estimate.dos().lowest().error()));
    }

    @Test
    void aLongDefaultRunIsAnnouncedBeforeItStarts() {
        List<Double> announced = new ArrayList<>();
        Cancellation cancellation = new Cancellation();
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {
                cancellation.cancel();
            }

            @Override
            public void expectLongRun(double seconds) {
                announced.add(seconds);
                cancellation.cancel();
            }
        };
        Sampling sampling = new Sampling(
                Budget.automatic(),
                1,
                new VectorBackend(),
                Execution.standard().withCancellation(cancellation).withProgress(progress));
        assertThatThrownBy(() -> EPA.sample(glass("torus:300", 1, 0), Parameters.defaults(), sampling))
                .isInstanceOf(CancellationException.class);
        assertThat(announced).singleElement().matches(seconds -> seconds > 15);
    }

    private static Estimate run(Instance instance, SweepBackend backend, int threads) {
        Sampling sampling = new Sampling(
                Budget.ofFlips(5e5 * instance.spins()),
                0,
                backend,
                Execution.standard().withThreads(threads));
        return EPA.sample(instance, Parameters.defaults(), sampling);
    }

    private static Estimate sample(Instance instance, double flips, long seed) {
        return sample(instance, Parameters.defaults(), flips, seed);
    }

    private static Estimate sample(Instance instance, Parameters parameters, double flips, long seed) {
        return EPA.sample(instance, parameters, sampling(Budget.ofFlips(flips), seed));
    }

    private static Sampling sampling(Budget budget, long seed) {
        return new Sampling(budget, seed, new VectorBackend(), Execution.standard());
    }

    private static Instance glass(String lattice, long maxCoupling, long maxField) {
        Graph graph = Lattices.parse(lattice);
        SplittableRandom random = new SplittableRandom(1);
        long[] couplings = random.longs(graph.edgeCount(), -maxCoupling, maxCoupling)
                .map(w -> w < 0 ? w : w + 1)
                .toArray();
        return Instance.of(
                graph,
                couplings,
                random.longs(graph.size(), -maxField, maxField + 1).toArray(),
                EnergyScale.IDENTITY);
    }
}
