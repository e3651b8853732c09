package org.spindos.epa;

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
record Cooling(double beta, double step, double overlap, boolean last) {
    /** With this share in the lowest level, colder steps would only count the same replicas again. */
    private static final double CONDENSED = 0.9;

    private static final int BISECTIONS = 14;

    /** Returns the stay at beta = 0 with which an anneal begins. */
    static Cooling start(Census census, Options options) {
        return new Cooling(0, 0, 1, isFinal(0, 0, census, options));
    }

    static Cooling read(DataInput in) throws IOException {
        return new Cooling(in.readDouble(), in.readDouble(), in.readDouble(), in.readBoolean());
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(beta);
        out.writeDouble(step);
        out.writeDouble(overlap);
        out.writeBoolean(last);
    }

    /** Finds by bisection the step that leaves the wanted overlap, or the shorter one that ends the anneal. */
    Cooling next(Census census, Options options) {
        DoublePredicate farEnough =
                rise -> isFinal(beta, rise, census, options) || census.overlap(rise) <= options.overlap();
        double low = 0;
        double high = farEnough.test(0) ? 0 : 0.01 / census.span();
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
        double target = Math.min(beta + high, options.betaMax().orElse(Double.POSITIVE_INFINITY));
        return new Cooling(target, target - beta, census.overlap(target - beta), isFinal(beta, high, census, options));
    }

    private static boolean isFinal(double beta, double rise, Census census, Options options) {
        return options.betaMax().isPresent()
                ? beta + rise >= options.betaMax().getAsDouble()
                : census.groundShare(rise, options.groundWindow()) >= CONDENSED;
    }
}
