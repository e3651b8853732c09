package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Ranks;

/** A table must decide as the definition does, or leave the lane undecided. */
class ThresholdTableTest {
    private static final int DRAWS = 40;

    @ParameterizedTest
    @CsvSource({"NARROW, false", "NARROW, true", "WIDE, false", "WIDE, true"})
    void thresholdsAgreeWithTheUniformNumbers(SiteShape.Kind kind, boolean heatBath) {
        SiteShape shape = new SiteShape(kind, 5, 31, 29, 0, 0);
        ThresholdTable table = ThresholdTable.of(shape, heatBath);
        SplittableRandom random = new SplittableRandom(1);
        long[] arena = Arena.grow(new long[0], Arena.SPINS);
        int undecided = 0;
        for (int k = 0; k < DRAWS; k++) {
            double beta = 0.02 * k;
            RankMasks masks = new RankMasks(random.nextLong(), k % 2 == 0 ? Ranks.COUNT : Long.SIZE);
            table.update(beta, masks, arena);
            long draw = random.nextLong() >>> k % 8 & -Ranks.COUNT;
            int version = 0;
            while (Ranks.fraction(draw) >= table.breaks[version]) {
                version++;
            }
            for (int lane = 0; lane < Ranks.COUNT; lane++) {
                int sure = threshold(table, table.start(version), lane);
                int possible = kind == SiteShape.Kind.WIDE
                        ? threshold(table, table.start(version) + 5 * ThresholdTable.PLANE, lane)
                        : sure;
                for (int d = -29; d <= 29; d += 2) {
                    boolean flips = masks.ranks.uniform(draw, lane) < Odds.ofFlip(Odds.slope(beta), d, heatBath);
                    int gain = (shape.offset() - d) / 2;
                    assertThat(flips ? gain + possible >= shape.top() : gain + sure < shape.top())
                            .isTrue();
                    undecided += gain + possible >= shape.top() && gain + sure < shape.top() ? 1 : 0;
                }
            }
        }
        assertThat(undecided).as("of 600,000 decisions").isLessThan(600);
    }

    private static int threshold(ThresholdTable table, int start, int lane) {
        return IntStream.range(0, 5)
                .map(digit ->
                        (int) (table.planes[start + digit * ThresholdTable.PLANE + lane / 64] >>> lane & 1) << digit)
                .sum();
    }
}
