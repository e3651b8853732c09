package org.spindos.exact.internal.plan;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class SumRulesTest {
    @Test
    void sumRulesCatchWrongCounts() {
        Instance pair = Instance.of(Lattices.complete(2), new long[] {1});
        Map<String, Map<Long, Integer>> wrong =
                Map.of("sum", Map.of(-1L, 1, 1L, 1), "mean", Map.of(-1L, 3, 1L, 1), "variance", Map.of(-3L, 2, 3L, 2));
        wrong.forEach((quantity, levels) -> {
            NavigableMap<Long, BigInteger> counts = new TreeMap<>();
            levels.forEach((units, count) -> counts.put(units, BigInteger.valueOf(count)));
            assertThatThrownBy(() -> SumRules.check(pair, new ExactCounts(counts, Optional.empty(), true)))
                    .hasMessageContaining("wrong " + quantity);
        });
    }
}
