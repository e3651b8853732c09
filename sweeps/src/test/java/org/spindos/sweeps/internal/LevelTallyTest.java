package org.spindos.sweeps.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Histogram;

class LevelTallyTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void itCountsAsAPlainArrayDoesWhileItsWindowGrows(int spacing) {
        SplittableRandom random = new SplittableRandom(spacing);
        LevelTally tally = new LevelTally(spacing);
        long[] counts = new long[1000];
        for (int call = 1; call < 100; call++) {
            int centre = 500 + random.nextInt(-4 * call, 4 * call);
            long[] rows = random.longs(30, centre - 9, centre + 9)
                    .map(level -> -777 + spacing * level)
                    .toArray();
            int from = random.nextInt(10);
            int to = random.nextInt(from, 11);
            tally.add(rows, from, to, 3, 10);
            IntStream.range(0, 30)
                    .filter(k -> k % 10 >= from && k % 10 < to)
                    .forEach(k -> counts[(int) (rows[k] + 777) / spacing]++);
            assertThat(tally.toHistogram()).isEqualTo(new Histogram(-777, spacing, counts));
        }
    }
}
