package org.spindos.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;

class BetaGridTest {
    @Test
    void stepsAreDecimal() {
        assertThat(BetaGrid.parse("0:0.45:0.1")).containsExactly(0.0, 0.1, 0.2, 0.3, 0.4);
        assertThat(BetaGrid.parse("2, 0:1:0.5,1")).containsExactly(0.0, 0.5, 1.0, 2.0);
        assertThatThrownBy(() -> BetaGrid.parse("1:0:1")).isInstanceOf(InputException.class);
    }

    /** One bond has U - E0 = 1 - tanh(beta), which falls to 0.002 at beta = ln(999) / 2. */
    @Test
    void theDefaultEndsSoonAfterFreezing() {
        DensityOfStates bond = new DensityOfStates(
                List.of(Level.exact(-1, BigInteger.TWO), Level.exact(1, BigInteger.TWO)), OptionalDouble.empty());
        List<Double> betas = BetaGrid.untilFrozen(
                new Result("", 2, "", Map.of(), 0, List.of(), bond, new Result.Counted("", true)), 20);

        assertThat(betas).startsWith(0.0).hasSizeBetween(15, 30);
        assertThat(betas.get(betas.size() - 1) / (Math.log(999) / 2)).isBetween(1.0, 1.35);
    }
}
