package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spindos.runtime.NoisySampler.BOND;
import static org.spindos.runtime.NoisySampler.column;
import static org.spindos.runtime.NoisySampler.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Progress;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Planted;
import org.spindos.model.Rational;
import org.spindos.model.State;

class PrecisionTest {
    private static final double TARGET = 0.02;
    private static final SampleRequest REQUEST =
            SampleRequest.defaults().withPrecision(TARGET).withSeed(1);
    private static final int SEEDS = 2000;

    private final NoisySampler sampler = new NoisySampler();
    private final Spindos spindos = sampler.spindos();

    /**
     * With a fixed budget, z follows Student's t with 15 degrees of freedom, and 93.6% lie within 2. Over 2000 seeds that
     * share scatters by 0.55%, so the bound of 91.5% has a false-alarm rate of 1e-4, as has that on the mean of z.
     */
    @Test
    void stoppedResultsCoverAsTheyClaimWhereStoppingAtTheFirstSmallErrorDoesNot() {
        List<Level> stopped = lowest(seed -> spindos.sample(BOND, REQUEST.withSeed(seed)));
        List<Level> naive = lowest(this::firstRunBelowTarget);

        assertThat(stopped).allMatch(level -> level.trusted() && level.error() <= TARGET);
        assertThat(shareWithinTwoErrors(stopped)).isGreaterThan(0.915);
        assertThat(stopped.stream().mapToDouble(PrecisionTest::z).average().orElseThrow())
                .isBetween(-0.11, 0.11);
        assertThat(shareWithinTwoErrors(naive)).isLessThan(0.915);
    }

    @Test
    void forAnySettingsTheLastRoundHoldsMostFlipsAndTheResultReplays() {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 60; trial++) {
            sampler.noise = Math.pow(10, random.nextDouble(3, 7));
            sampler.trustedFrom = (long) Math.pow(10, random.nextDouble(6, 9));
            sampler.refusedBelow = (long) Math.pow(10, random.nextDouble(6, 9));
            double target = Math.pow(10, random.nextDouble(-2.5, -0.5));
            Result result = spindos.sample(
                    BOND,
                    REQUEST.withPrecision(target)
                            .withParts(random.nextInt(1, 6))
                            .withSeed(random.nextLong()));

            double[] round = column(result, "round");
            double[] flips = column(result, "flips");
            double ofLast = IntStream.range(0, round.length)
                    .filter(k -> round[k] == round[round.length - 1])
                    .mapToDouble(k -> flips[k])
                    .sum();
            assertThat(ofLast / Arrays.stream(flips).sum())
                    .isGreaterThanOrEqualTo(0.75)
                    .isLessThan(1);
            assertThat((double) run(result).flips())
                    .isEqualTo(Arrays.stream(flips).sum());
            assertThat(result.dos().lowest().error()).isLessThanOrEqualTo(target);
            assertThat(result.parameters()).containsEntry("precision", target).doesNotContainKey("population");
            assertReplays(result);
        }
    }

    @Test
    void untrustedRunsGrowFourfoldOrAsAdvisedUpToSixteenfold() {
        sampler.trustedFrom = 2_000_000_000;
        spindos.sample(BOND, REQUEST);
        assertThat((double) sampler.budgets.get(1) / sampler.budgets.get(0)).isBetween(4.0, 4.4);

        sampler.budgets.clear();
        sampler.advice = OptionalDouble.of(1e15);
        spindos.sample(BOND, REQUEST);
        assertThat((double) sampler.budgets.get(1) / sampler.budgets.get(0)).isBetween(16.0, 17.6);
    }

    @Test
    void itGoesOnWhileAStateIsKnownBelowTheLowestLevel() {
        sampler.noise = 1;
        sampler.groundListedFrom = 100_000_000_000L;
        assertThat(spindos.sample(BOND, REQUEST).dos().lowest().energy())
                .as("seen by a run")
                .isEqualTo(-1);

        sampler.seesGround = false;
        assertThat(spindos.sample(BOND, REQUEST).dos().lowest().energy())
                .as("unknown")
                .isEqualTo(1);

        Instance planted = BOND.withPlanted(new Planted(State.of(1, 1), Rational.ONE.times(-1), List.of()));
        assertThat(spindos.sample(planted, REQUEST).dos().lowest().energy())
                .as("planted")
                .isEqualTo(-1);
        assertThat(spindos.sample(planted, REQUEST.withBudget(Budget.ofFlips(1e9)))
                        .warnings())
                .anyMatch(text -> text.contains("E = 1 is known not to be the lowest"));
        Result normalised = spindos.sample(BOND, REQUEST.withParameters(Map.of("known-energy", -1)));
        assertThat(normalised.dos().lowest().energy()).as("named by the user").isEqualTo(-1);
    }

    @Test
    void aNormalisationToTheLowestLevelAsksThePrecisionOfTheNext() {
        Result result = spindos.sample(BOND, REQUEST.withParameters(Map.of("known-energy", -1)));

        assertThat(result.dos().levels().get(1).error()).isBetween(TARGET / 4, TARGET);
    }

    @Test
    void aCapInFlipsEndsWithAWarningAndAdviceThatSuffices() {
        Result capped = spindos.sample(BOND, REQUEST.withBudget(Budget.ofFlips(3e8)));

        assertThat(run(capped).flips()).isEqualTo(300_000_000);
        assertThat(run(capped).complete()).isTrue();
        assertThat(capped.warnings())
                .singleElement()
                .asString()
                .contains("cap of 300000000 flips", "precision 0.02", "has an error of 0.0");
        // The known noise needs 1e6 / 0.02^2 flips.
        assertThat(run(capped).advisedFlips().orElseThrow()).isBetween(2.5e9, 1e10);
        assertReplays(capped);
        assertThat(spindos.sample(BOND, REQUEST.withBudget(Budget.ofFlips(1e12)))
                        .dos())
                .isEqualTo(spindos.sample(BOND, REQUEST).dos());
    }

    @Test
    void aCapInTimeIsRecordedInFlipsAndReplaysWithoutAClock() {
        sampler.meanwhile =
                sampling -> LockSupport.parkNanos(sampling.budget().flips().orElseThrow() / 2);
        Result timed = spindos.sample(BOND, REQUEST.withPrecision(1e-4).withBudget(Budget.ofSeconds(0.6)));
        sampler.meanwhile = sampling -> {};

        assertThat(timed.warnings()).anyMatch(text -> text.contains("cap of 0.6 s"));
        assertThat(run(timed).budget().orElseThrow()).isLessThan(1_200_000_000);
        assertReplays(timed);
        Result early = spindos.sample(BOND, REQUEST.withBudget(Budget.ofSeconds(1e6)));
        assertThat(early.warnings()).isEmpty();
        assertReplays(early);
    }

    @Test
    void aRefusalIsPassedOnIfALargerRunCannotHelp() {
        sampler.refusedBelow = 1_000_000_000;
        assertThatThrownBy(() -> spindos.sample(BOND, REQUEST.withBudget(Budget.ofFlips(5e8))))
                .hasMessage("a budget of 500000000 flips is too small");

        sampler.refusedBelow = 0;
        sampler.budgets.clear();
        sampler.meanwhile = sampling -> {
            throw new RefusedException("no population fits");
        };
        assertThatThrownBy(() -> spindos.sample(BOND, REQUEST)).hasMessage("no population fits");
        assertThat(sampler.budgets).hasSize(1);
    }

    @Test
    void whatContradictsAPrecisionIsRefused() {
        assertRefused(Map.of("schedule", "1,2"), "a schedule fixes the length");
        assertRefused(Map.of("population", 9, "sweeps", 9), "leave one open");
        assertRefused(Map.of("precision", 0.1), "given twice");
        assertRefused(Map.of("precision", "fine"), "'precision' must be a number");
        assertRefused(Map.of("parts", 0), "'parts' must be a whole number");
        for (double error : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> REQUEST.withPrecision(error)).hasMessageContaining("above 0");
        }
        assertThat(sampler.budgets).isEmpty();
    }

    @Test
    void aSamplerKeepsItsOwnParameterOfThatName() {
        sampler.more = List.of(Parameter.real("precision", "", 0, 1));
        Result result = spindos.sample(BOND, SampleRequest.defaults().withParameters(Map.of("precision", 0.5)));

        assertThat(result.parameters()).containsEntry("precision", 0.5);
        assertThat(sampler.budgets).hasSize(1);
        assertRefused(Map.of(), "a parameter of its own");
    }

    @Test
    void progressNamesEachRound() {
        sampler.trustedFrom = 100_000_000;
        List<String> stages = new ArrayList<>();
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public void stage(String description) {
                stages.add(description);
            }
        };
        spindos.sample(BOND, REQUEST, Execution.standard().withProgress(progress));

        assertThat(stages).hasSameSizeAs(sampler.budgets).startsWith("round 1", "round 2 (untrusted)");
        assertThat(stages).last().asString().matches("round \\d \\(error 0\\.\\d+\\)");
    }

    private void assertRefused(Map<String, ?> settings, String words) {
        assertThatThrownBy(() -> spindos.sample(BOND, REQUEST.withParameters(settings)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    /** Replays as the manual says. */
    private void assertReplays(Result result) {
        SampleRequest request =
                SampleRequest.defaults().withSeed(run(result).seed()).withParameters(result.parameters());
        if (run(result).budget().isPresent()) {
            request = request.withBudget(
                    Budget.ofFlips((double) run(result).budget().getAsLong()));
        }
        Result again = spindos.sample(BOND, request);
        assertThat(again.dos()).isEqualTo(result.dos());
        assertThat(again.origin()).isEqualTo(result.origin());
    }

    /** Tries ever longer runs, and takes the first whose error is small enough. */
    private Result firstRunBelowTarget(int seed) {
        SplittableRandom seeds = new SplittableRandom(seed);
        for (double flips = 8e8; ; flips *= 1.05) {
            Result result = spindos.sample(
                    BOND,
                    SampleRequest.defaults().withBudget(Budget.ofFlips(flips)).withSeed(seeds.nextLong()));
            if (result.dos().lowest().error() <= TARGET) {
                return result;
            }
        }
    }

    private static List<Level> lowest(IntFunction<Result> bySeed) {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> bySeed.apply(seed).dos().lowest())
                .toList();
    }

    private static double shareWithinTwoErrors(List<Level> levels) {
        return (double) levels.stream().filter(level -> Math.abs(z(level)) <= 2).count() / levels.size();
    }

    private static double z(Level level) {
        return (level.lnCount() - NoisySampler.LN_COUNT) / level.error();
    }
}
