package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.contract.ToyBackend.Flaw;

/** The contract must catch the shortcuts that tempt the author of a kernel with strata. */
class WrongBackendsTest {
    @Test
    void droppingTheFractionFails() {
        assertThatCode(() -> climb(Flaw.NONE)).doesNotThrowAnyException();
        assertThatThrownBy(() -> climb(Flaw.NO_FRACTION)).isInstanceOf(AssertionError.class);
    }

    @Test
    void oneThresholdForAWholeStratumFails() {
        assertThatCode(() -> new Trial(Flaw.NONE).copiesInOneStratumPartAsFastAsIndependentOnes(1))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> new Trial(Flaw.ONE_RANK).copiesInOneStratumPartAsFastAsIndependentOnes(1))
                .hasMessageContaining("the distance of copies");
    }

    private static void climb(Flaw flaw) {
        new Trial(flaw).oneReplicaOfAStratumMakesRareClimbsAtTheirRate(1, Step.MAX_STRATUM, UpdateRule.METROPOLIS);
    }

    @Disabled("it is meant to fail, and the tests above run it")
    static final class Trial extends SweepBackendContract {
        private final Flaw flaw;

        Trial(Flaw flaw) {
            this.flaw = flaw;
        }

        @Override
        protected SweepBackend plugin() {
            return new ToyBackend(flaw);
        }
    }
}
