package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spindos.runtime.NoisySampler.BOND;
import static org.spindos.runtime.NoisySampler.column;
import static org.spindos.runtime.NoisySampler.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.spindos.api.Budget;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.model.InputException;

class PartsTest {
    private static final SampleRequest REQUEST = SampleRequest.defaults()
            .withParts(3)
            .withBudget(Budget.ofFlips(3e9 + 1))
            .withSeed(1);

    private final NoisySampler sampler = new NoisySampler();
    private final Spindos spindos = sampler.spindos();

    @Test
    void theResultIsThatOfOrdinaryRunsMerged() {
        Result result = spindos.sample(BOND, REQUEST);

        assertThat(column(result, "budget")).containsExactly(1e9 + 1, 1e9, 1e9);
        // printf 1/1 | sha256sum | cut -c1-13
        assertThat(column(result, "seed")).startsWith((double) 0x253d950f11ebdL).doesNotHaveDuplicates();
        Map<String, Result> runs = new HashMap<>();
        for (int k = 0; k < 3; k++) {
            SampleRequest part = SampleRequest.defaults()
                    .withSeed((long) column(result, "seed")[k])
                    .withBudget(Budget.ofFlips(column(result, "budget")[k]));
            runs.put("run " + k, spindos.sample(BOND, part));
            assertThat(column(result, "error")[k])
                    .isEqualTo(runs.get("run " + k).dos().lowest().error());
        }
        assertThat(result.dos()).isEqualTo(Spindos.merge(runs).dos());
        assertThat(result.parameters()).isEqualTo(Map.of("parts", 3));
        assertThat(run(result).seed()).isEqualTo(1);
        assertThat(run(result).flips()).isEqualTo(3_000_000_001L);
    }

    @Test
    void withoutABudgetEachPartTakesTheSamplersOwn() {
        Result result = spindos.sample(BOND, REQUEST.withBudget(Budget.automatic()));

        assertThat(column(result, "flips")).containsExactly(1e9, 1e9, 1e9);
        assertThat(run(result).budget()).isEmpty();
    }

    @Test
    void aTimeIsThatOfTheWholeAndReplaysInFlips() {
        sampler.meanwhile =
                sampling -> LockSupport.parkNanos(sampling.budget().flips().orElseThrow());
        Result timed = spindos.sample(BOND, REQUEST.withBudget(Budget.ofSeconds(0.8)));
        sampler.meanwhile = sampling -> {};

        // A flip takes a nanosecond or, on a busy machine, longer.
        long budget = run(timed).budget().orElseThrow();
        assertThat(budget).isBetween(50_000_000L, 800_000_000L);
        SampleRequest replay = SampleRequest.defaults()
                .withSeed(1)
                .withParameters(timed.parameters())
                .withBudget(Budget.ofFlips((double) budget));
        assertThat(spindos.sample(BOND, replay).dos()).isEqualTo(timed.dos());
    }

    @Test
    void onlyRoundsThatAreLargeEnoughAreSplit() {
        Result result = spindos.sample(
                BOND,
                REQUEST.withBudget(Budget.automatic()).withPrecision(0.003).withParts(8));

        double[] rounds = column(result, "round");
        assertThat(Arrays.stream(rounds).filter(round -> round == 1)).hasSize(1);
        assertThat(Arrays.stream(rounds).filter(round -> round == rounds[rounds.length - 1]))
                .hasSize(8);
        assertThat(sampler.budgets).allMatch(flips -> flips >= sampler.budgets.get(0));
    }

    @Test
    void warningsThatStillHoldAppearOnce() {
        sampler.warnings = List.of(
                "A plugin's remark.",
                "The highest levels are not trusted, and there may be higher ones: give more flips.",
                "The run has probably missed the ground state: few reached it.");
        Result result = sampler.spindos("scalar").sample(BOND, REQUEST);

        assertThat(result.warnings())
                .hasSize(2)
                .contains("A plugin's remark.")
                .anyMatch(text -> text.contains("scalar"));
    }

    @Test
    void partsThatAreTooSmallAreRefused() {
        sampler.refusedBelow = 2_000_000_000;
        assertThatThrownBy(() -> spindos.sample(BOND, REQUEST)).hasMessageContainingAll("each of 3 parts", "too small");
        assertThatThrownBy(() -> spindos.sample(BOND, REQUEST.withBudget(Budget.ofFlips(2))))
                .hasMessageContaining("cannot be split into 3 parts");
        assertThatThrownBy(() -> REQUEST.withParts(0)).isInstanceOf(InputException.class);
    }

    @Test
    void aFailureLeavesThePartsThatFinished() {
        sampler.meanwhile = sampling -> {
            if (sampler.budgets.size() == 3) {
                throw new RefusedException("no population fits");
            }
        };
        Result result = spindos.sample(BOND, REQUEST);

        assertThat(run(result).complete()).isFalse();
        assertThat(column(result, "seed")).hasSize(2);
        assertThat(result.warnings()).singleElement().asString().contains("no population fits", "incomplete");
    }
}
