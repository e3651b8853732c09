package org.spindos.sampling.histogram;

import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Numerics;

/** Makes a {@link BlockHistogram} of energies whose extremes are known, so that no exponential overflows. */
final class BlockHistogramBuilder {
    private final EnergyRange range;
    private final LadderTemperature rung;
    private final EnergyGrid grid;
    private final long first;
    private final double[] weights;
    private double samples;
    private double heights;
    private double squares;
    private double warmer;
    private double colder;
    private double forward;

    BlockHistogramBuilder(EnergyRange range, LadderTemperature rung, EnergyGrid grid) {
        this.range = range;
        this.rung = rung;
        this.grid = grid;
        first = grid.centre(range.min());
        weights = new double[Math.toIntExact((grid.centre(range.max()) - first) / grid.width() + 1)];
    }

    void add(long units, double count) {
        long centre = grid.centre(units);
        double depth = (double) (grid.top(centre) - units);
        // A bin that was seen must not underflow into an empty one.
        double weight = depth == 0 ? 1 : Math.max(Float.MIN_NORMAL, Numerics.decay(rung.beta() * depth));
        weights[(int) ((centre - first) / grid.width())] += count * weight;
        double height = (double) (units - range.min());
        double halfway = Numerics.decay(rung.after() / 2 * height);
        samples += count;
        heights += count * height;
        squares += count * height * height;
        warmer += count * Numerics.decay(rung.before() / 2 * (double) (range.max() - units));
        colder += count * halfway;
        forward += count * halfway * halfway;
    }

    BlockHistogram toTally() {
        double min = (double) range.min();
        return new BlockHistogram(
                first,
                weights,
                new BlockHistogram.Sums(
                        samples,
                        heights + samples * min,
                        Math.max(0, squares - heights * heights / samples),
                        StrictMath.log(warmer) + rung.before() / 2 * (double) range.max(),
                        StrictMath.log(colder) - rung.after() / 2 * min,
                        StrictMath.log(forward) - rung.after() * min));
    }
}
