package org.spindos.cli.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

class ResultSummaryTest {
    private static final Instance BOND = Instance.builder().coupling(1, 2, 1.5).build();

    @Test
    void trustStopsAtTheFirstGap() {
        assertThat(summary(OptionalDouble.empty(), true, false, true, true, true, false))
                .contains("down to E = 0.5 and up to E = 2.5 (4 of 6 levels in all)");
        assertThat(summary(OptionalDouble.empty(), false, false)).contains("none of 2 levels", "(not trusted)");
    }

    @Test
    void aBinsCountIsNoDegeneracy() {
        assertThat(summary(OptionalDouble.of(1), true, true))
                .containsPattern("degeneracy +not resolved")
                .contains("1 wide");
    }

    @Test
    void theLocaleChangesNothing() {
        String expected = summary(OptionalDouble.empty(), true, true);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "ar-EG", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(summary(OptionalDouble.empty(), true, true)).isEqualTo(expected);
                assertThat(NumberText.clock(3723)).isEqualTo("1:02:03");
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(expected).contains("3/2", "E = -1.5", "1.00e10 flips in 2.5 s (0.25 ns per flip)");
    }

    private static String summary(OptionalDouble binWidth, boolean... trusted) {
        List<Level> levels = IntStream.range(0, trusted.length)
                .mapToObj(i -> Level.estimated(i - 1.5, 1 + i, 0.01, trusted[i]))
                .toList();
        Result.Sampled run = new Result.Sampled(
                "vector",
                1,
                OptionalLong.empty(),
                10_000_000_000L,
                -1.5,
                State.of(1, 1),
                Map.of(),
                OptionalDouble.empty(),
                true);
        return ResultSummary.of(
                "bond.txt",
                BOND,
                new Result("epa", 2, "", Map.of(), 2.5, List.of(), new DensityOfStates(levels, binWidth), run));
    }
}
