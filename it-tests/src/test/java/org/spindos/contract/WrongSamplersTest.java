package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.runtime.Spindos;

/** The contract must catch what goes wrong in practice. Each sampler here is epa with one flaw. */
class WrongSamplersTest {
    private static final Sampler EPA = Spindos.create().samplers().named("epa");

    @Test
    void aBiasOfOneAndAHalfErrorsFails() {
        SamplerContract biased = contract(
                seed -> seed,
                level -> Level.estimated(level.energy(), level.lnCount() + 1.5 * level.error(), level.error(), true));
        assertThatThrownBy(biased::itsErrorsCoverItsDeviationsAndItHasNoBias).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @CsvSource({"0.33, within two errors", "10, within a quarter"})
    void errorsOfTheWrongSizeFail(double factor, String complaint) {
        SamplerContract wrong = contract(
                seed -> seed, level -> Level.estimated(level.energy(), level.lnCount(), factor * level.error(), true));
        assertThatThrownBy(wrong::itsErrorsCoverItsDeviationsAndItHasNoBias).hasMessageContaining(complaint);
    }

    @Test
    void ignoringTheSeedFails() {
        AtomicLong calls = new AtomicLong();
        assertThatThrownBy(contract(seed -> 1, level -> level)::theSeedDecidesTheEstimateAndTheThreadsDoNot)
                .hasMessageContaining("another seed");
        assertThatThrownBy(
                        contract(seed -> calls.incrementAndGet(), level -> level)
                                ::theSeedDecidesTheEstimateAndTheThreadsDoNot)
                .hasMessageContaining("the same seed");
    }

    @Test
    void countingOnlyOneOfTwoMirrorStatesFails() {
        SamplerContract halved = contract(
                seed -> seed,
                level -> Level.estimated(level.energy(), level.lnCount() - Math.log(2), level.error(), true));
        assertThatThrownBy(halved::itFindsEveryLevelWithinItsErrors).hasMessageContaining("errors");
    }

    private static SamplerContract contract(LongUnaryOperator seeding, UnaryOperator<Level> flaw) {
        return new Trial(new Flawed("flawed", "epa with a flaw", seeding, flaw));
    }

    @Disabled("it is meant to fail, and the tests above run it")
    static final class Trial extends SamplerContract {
        private final Sampler sampler;

        Trial(Sampler sampler) {
            this.sampler = sampler;
        }

        @Override
        protected Sampler plugin() {
            return sampler;
        }
    }

    private record Flawed(String name, String description, LongUnaryOperator seeding, UnaryOperator<Level> flaw)
            implements Sampler {
        @Override
        public Estimate sample(Instance instance, Parameters parameters, Sampling given) {
            Estimate right = EPA.sample(
                    instance,
                    parameters,
                    new Sampling(
                            given.budget(), seeding.applyAsLong(given.seed()), given.backend(), given.execution()));
            DensityOfStates wrong =
                    new DensityOfStates(right.dos().levels().stream().map(flaw).toList(), OptionalDouble.empty());
            return new Estimate(wrong, right.lowestState(), right.flips(), parameters, Map.of(), List.of());
        }
    }
}
