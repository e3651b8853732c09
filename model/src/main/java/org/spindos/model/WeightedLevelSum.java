package org.spindos.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** How a weighted sum of the levels' {@code lnCount} fluctuates: along their shared directions, and by independent levels. */
final class WeightedLevelSum {
    private final DensityOfStates dos;
    private final IntToDoubleFunction weight;
    private final double[] shared;
    private double independentVariance;

    WeightedLevelSum(DensityOfStates dos, IntToDoubleFunction weight) {
        this.dos = dos;
        this.weight = weight;
        shared = new double[dos.correlations().dimension()];
        for (int k = 0; k < dos.levels().size(); k++) {
            double size = weight.applyAsDouble(k) * dos.levels().get(k).error();
            if (size != 0) {
                double[] direction = dos.correlations().direction(k, size);
                independentVariance += Correlations.squaredLength(direction) == 0 ? size * size : 0;
                Arrays.setAll(shared, m -> shared[m] + direction[m]);
            }
        }
    }

    double error() {
        return Math.sqrt(Correlations.squaredLength(shared) + independentVariance);
    }

    /** Returns the levels shifted by a constant, less the fluctuation of this sum. */
    DensityOfStates subtractFromEach(double shift, boolean trusted) {
        List<Level> levels = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        for (Level level : dos.levels()) {
            int k = levels.size();
            double[] direction = dos.correlations().direction(k, level.error());
            double own = Correlations.squaredLength(direction) == 0 ? level.error() * level.error() : 0;
            Arrays.setAll(direction, m -> direction[m] - shared[m]);
            double variance = Correlations.squaredLength(direction)
                    + independentVariance
                    + own * (1 - 2 * weight.applyAsDouble(k));
            levels.add(Level.estimated(
                    level.energy(),
                    level.lnCount() + shift,
                    Math.sqrt(Math.max(0, variance)),
                    trusted && level.trusted()));
            directions.add(direction);
        }
        return new DensityOfStates(
                        levels, dos.binWidth(), shared.length == 0 ? Correlations.none() : Correlations.of(directions))
                .withSpectrum(dos.spectrum());
    }
}
