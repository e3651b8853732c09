package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Holds counts against probabilities, at a false-alarm rate of 1e-6. */
final class Pearson {
    private static final double FALSE_ALARM = 1e-6;

    private Pearson() {}

    /** Cells that expect fewer than 20 are pooled with the likeliest one if together they still do. */
    static void assertFits(double[] counts, double[] weights) {
        double scale = Arrays.stream(counts).sum() / Arrays.stream(weights).sum();
        List<double[]> cells = new ArrayList<>();
        double[] pool = new double[2];
        for (int k = 0; k < counts.length; k++) {
            if (weights[k] * scale < 20) {
                pool[0] += counts[k];
                pool[1] += weights[k] * scale;
            } else {
                cells.add(new double[] {counts[k], weights[k] * scale});
            }
        }
        if (pool[1] >= 20) {
            cells.add(pool);
        } else {
            double[] likeliest = Collections.max(cells, Comparator.comparingDouble(cell -> cell[1]));
            likeliest[0] += pool[0];
            likeliest[1] += pool[1];
        }
        double chiSquare = cells.stream()
                .mapToDouble(cell -> Math.pow(cell[0] - cell[1], 2) / cell[1])
                .sum();
        assertThat(ChiSquaredDistribution.of(cells.size() - 1).survivalProbability(chiSquare))
                .isGreaterThan(FALSE_ALARM);
    }
}
