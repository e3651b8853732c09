package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.Checkpoint;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;

/**
 * What every {@link Sampler} must do. Extend it in a JUnit 5 test, and implement {@code plugin()}.
 *
 * <p>All checks are seeded. A correct sampler whose errors have seven degrees of freedom or more fails one of them about once
 * in 1,000 choices of seeds.
 */
public abstract class SamplerContract extends PluginContract<Sampler> {
    private static final int SEEDS = 40;
    /** Student's t with seven degrees of freedom passes this once in 150,000 times. */
    private static final double MAX_Z = 12;

    private static final int PATIENCE_SECONDS = 20;

    protected SamplerContract() {}

    /** Returns a budget with which the sampler should trust every level of twelve spins. */
    protected double flips() {
        return 4e6;
    }

    /** Returns the back end to hand it: by default the best on the class path, or one that refuses all work. */
    protected SweepBackend backend() {
        return Plugins.discover(SweepBackend.class, getClass().getClassLoader()).all().stream()
                .filter(backend ->
                        backend.priority() >= 0 && backend.whyUnavailable().isEmpty())
                .max(Comparator.comparingInt(SweepBackend::priority))
                .orElseGet(SweepBackend::none);
    }

    /** Tells whether it keeps checkpoints and takes budgets in seconds, which are checked only then. */
    protected boolean isResumable() {
        return false;
    }

    @Test
    final void itFindsEveryLevelWithinItsErrors() {
        for (Instance instance : Enumerated.instances()) {
            Estimate estimate = sample(instance, flips(), 1, Specimens.EXECUTION);
            DensityOfStates exact = Enumerated.dos(instance);
            Comparison comparison = Comparison.of(estimate.dos(), exact, instance.spins());
            assertThat(comparison.missed()).as("missed levels of %s", instance).isEmpty();
            assertThat(comparison.unexpected())
                    .as("levels that %s does not have", instance)
                    .isEmpty();
            assertThat(comparison.pairs())
                    .as("levels of %s", instance)
                    .allMatch(pair -> pair.found().trusted(), "trusted")
                    .allMatch(pair -> Math.abs(pair.z()) < MAX_Z, "within " + MAX_Z + " errors");
            assertThat(instance.energy(estimate.lowestState()))
                    .as("the best state's energy")
                    .isEqualTo(exact.lowest().energy());
            assertThat(estimate.complete()).isTrue();
        }
    }

    @Test
    final void itsErrorsCoverItsDeviationsAndItHasNoBias() {
        Instance glass = Enumerated.glass();
        DensityOfStates exact = Enumerated.dos(glass);
        List<Comparison.Pair> pairs = IntStream.range(0, SEEDS)
                .mapToObj(seed -> Comparison.of(
                        sample(glass, flips(), seed, Specimens.EXECUTION).dos(), exact, glass.spins()))
                .flatMap(comparison -> comparison.pairs().stream())
                .toList();
        // The levels of a run are correlated, so both limits allow for as few as 40 independent figures.
        assertThat(pairs.stream()
                        .mapToDouble(pair -> Math.abs(pair.z()) <= 2 ? 1 : 0)
                        .average()
                        .orElse(0))
                .as("share within two errors")
                .isGreaterThan(0.75);
        assertThat(pairs.stream()
                        .mapToDouble(pair -> Math.abs(pair.z()) <= 0.25 ? 1 : 0)
                        .average()
                        .orElse(1))
                .as("share within a quarter of an error")
                .isLessThan(0.5);
        pairs.stream()
                .collect(Collectors.groupingBy(pair -> pair.reference().energy()))
                .forEach((energy, level) -> {
                    double sum = level.stream()
                            .mapToDouble(Comparison.Pair::deviation)
                            .sum();
                    double variance = level.stream()
                            .mapToDouble(
                                    pair -> pair.found().error() * pair.found().error())
                            .sum();
                    assertThat(Math.abs(sum))
                            .as("summed deviation at E = %s", energy)
                            .isLessThanOrEqualTo(5 * Math.sqrt(variance));
                });
    }

    @Test
    final void theSeedDecidesTheEstimateAndTheThreadsDoNot() {
        Instance glass = Enumerated.glass();
        DensityOfStates first =
                sample(glass, flips(), 0, Specimens.EXECUTION.withThreads(1)).dos();
        assertThat(sample(glass, flips(), 0, Specimens.EXECUTION.withThreads(3)).dos())
                .as("the same seed on three threads")
                .isEqualTo(first);
        assertThat(sample(glass, flips(), 1, Specimens.EXECUTION).dos())
                .as("another seed")
                .isNotEqualTo(first);
    }

    @Test
    final void itSpendsItsBudgetWithinATenth() {
        for (double flips : new double[] {flips(), 3 * flips()}) {
            assertThat((double) sample(Enumerated.glass(), flips, 2, Specimens.EXECUTION)
                            .flips())
                    .isCloseTo(flips, withinPercentage(10));
        }
    }

    @Test
    final void itStopsWhenCancelledAndDoesNotCallThatComplete() {
        Cancellation cancellation = new Cancellation();
        CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
        assertTimeoutPreemptively(Duration.ofSeconds(PATIENCE_SECONDS), () -> {
            try {
                assertThat(sample(Enumerated.glass(), 1e13, 3, Specimens.EXECUTION.withCancellation(cancellation))
                                .complete())
                        .isFalse();
            } catch (CancellationException e) {
                assertThat(cancellation.isCancelled()).isTrue();
            }
        });
    }

    @Test
    final void itFillsATimeBudgetAndItsParametersReplayThat() {
        assumeTrue(isResumable(), "it takes no time budgets");
        Instance glass = Enumerated.glass();
        long start = System.nanoTime();
        Estimate timed = plugin().sample(
                        glass, parameters(), new Sampling(Budget.ofSeconds(1), 4, backend(), Specimens.EXECUTION));
        // A busy machine may make it late, but never early.
        assertThat((double) (System.nanoTime() - start) / 1e9)
                .as("seconds taken")
                .isBetween(0.75, (double) PATIENCE_SECONDS);
        Estimate replay = plugin().sample(
                        glass, timed.parameters(), new Sampling(Budget.automatic(), 4, backend(), Specimens.EXECUTION));
        assertThat(replay.dos()).as("the replay").isEqualTo(timed.dos());
        assertThat(replay.parameters()).isEqualTo(timed.parameters());
    }

    /** The second instance has so many levels that they are binned; a sampler may refuse it. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    final void everySaveLeadsToTheSameEnd(boolean binned) {
        assumeTrue(isResumable(), "it keeps no checkpoints");
        Instance instance = binned ? Specimens.random(25, 4, 1L << 30, 1) : Specimens.random(32, 5, 2, 1);
        Function<Checkpoint, Estimate> run = checkpoint -> plugin().sample(
                        instance,
                        parameters(),
                        new Sampling(Budget.ofFlips(2.5 * flips()), 1, backend(), Specimens.EXECUTION, checkpoint));
        SavesInMemory all = new SavesInMemory(new byte[0]);
        Estimate unbroken;
        try {
            unbroken = run.apply(all);
        } catch (RefusedException e) {
            assumeFalse(binned, e.getMessage());
            throw e;
        }
        assertThat(all.saves).as("saves").hasSizeGreaterThan(5);
        for (int k = 0; k < all.saves.size(); k += 1 + all.saves.size() / 7) {
            SavesInMemory resumed = new SavesInMemory(all.saves.get(k));
            assertThat(run.apply(resumed)).as("the end after save %s", k).isEqualTo(unbroken);
            assertThat(resumed.saves.size()).as("saves after that").isLessThanOrEqualTo(all.saves.size() - k);
        }
    }

    private Estimate sample(Instance instance, double flips, long seed, Execution execution) {
        return plugin().sample(instance, parameters(), new Sampling(Budget.ofFlips(flips), seed, backend(), execution));
    }
}
