package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.DoublePredicate;

/**
 * One step of the adaptive temperature schedule.
 *
 * @param beta where it leads, per unit
 * @param step the rise in beta
 * @param overlap alpha between the two temperatures
 * @param last whether there is no need to cool further
 */
public record TemperatureStep(double beta, double step, double overlap, boolean last) {
    /** With this share in the lowest level, colder steps would only count the same replicas again. */
    private static final double CONDENSED = 0.9;

    private static final int BISECTIONS = 14;

    /** Returns the stay at beta = 0 with which an anneal begins. */
    static TemperatureStep start(PopulationHistogram histogram, AnnealSettings settings) {
        return new TemperatureStep(0, 0, 1, isFinal(0, 0, histogram, settings));
    }

    static TemperatureStep read(DataInput in) throws IOException {
        return new TemperatureStep(in.readDouble(), in.readDouble(), in.readDouble(), in.readBoolean());
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(beta);
        out.writeDouble(step);
        out.writeDouble(overlap);
        out.writeBoolean(last);
    }

    /** Finds by bisection the step that leaves the wanted overlap, or the shorter one that ends the anneal. */
    TemperatureStep next(PopulationHistogram histogram, AnnealSettings settings) {
        DoublePredicate farEnough =
                rise -> isFinal(beta, rise, histogram, settings) || histogram.overlap(rise) <= settings.overlap();
        double low = 0;
        double high = farEnough.test(0) ? 0 : 0.01 / histogram.span();
        while (!farEnough.test(high)) {
            low = high;
            high *= 2;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (farEnough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double stop = settings.stops().stream()
                .filter(later -> later > beta)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        if (stop < beta + 2 * high) {
            // Two equal steps are better than a whole one and a remnant.
            double rise = stop <= beta + high ? stop - beta : (stop - beta) / 2;
            double reached = stop <= beta + high ? stop : beta + rise;
            return new TemperatureStep(
                    reached,
                    rise,
                    histogram.overlap(rise),
                    reached >= settings.betaMax().orElseThrow());
        }
        double target = Math.min(beta + high, settings.betaMax().orElse(Double.POSITIVE_INFINITY));
        return new TemperatureStep(
                target, target - beta, histogram.overlap(target - beta), isFinal(beta, high, histogram, settings));
    }

    private static boolean isFinal(double beta, double rise, PopulationHistogram histogram, AnnealSettings settings) {
        return settings.betaMax().isPresent()
                ? beta + rise >= settings.betaMax().getAsDouble()
                : histogram.groundShare(rise, settings.groundWindow()) >= CONDENSED;
    }
}
