package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.model.InputException;

class BudgetTest {
    @Test
    void holdsWholeFlips() {
        assertThat(Budget.ofFlips(1.5e11).flips()).hasValue(150_000_000_000L);
        assertThat(Budget.automatic().flips()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 0.5, 2e18, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesSenselessBudgets(double flips) {
        assertThatThrownBy(() -> Budget.ofFlips(flips))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("between 1 and 1e18");
    }
}
