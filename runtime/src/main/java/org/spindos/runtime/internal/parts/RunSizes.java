package org.spindos.runtime.internal.parts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import org.spindos.api.NominalSpeed;
import org.spindos.model.Instance;

/** Budgets in flips that depend on the instance and on results, never on a clock. */
final class RunSizes {
    /** The largest budget that there is. */
    static final double MAX_FLIPS = 1e18;

    private static final double FIRST_NANOS = 1e8;
    /** Wang-Landau flips one spin at a time, and gains nothing from the sweeps that {@link NominalSpeed} describes. */
    private static final double WANG_LANDAU_NANOS_PER_FLIP = 10;

    private RunSizes() {}

    /** Returns about a tenth of a second's worth on one core. */
    static long first(Instance instance, String method) {
        double nanos = NominalSpeed.nanosPerFlip(instance);
        return rounded(FIRST_NANOS / (method.equals("wl") ? Math.max(nanos, WANG_LANDAU_NANOS_PER_FLIP) : nanos));
    }

    /** Rounds up to two digits, so that the last bits of an error rarely change a budget. */
    static long rounded(double flips) {
        return BigDecimal.valueOf(Math.ceil(Math.min(MAX_FLIPS, flips)))
                .round(new MathContext(2, RoundingMode.UP))
                .longValue();
    }

    /** Returns the least budget that the parts of the last round advise for trusting their lowest levels. */
    static OptionalDouble advised(List<FinishedPart> parts) {
        int last = parts.get(parts.size() - 1).part().round();
        return parts.stream()
                .filter(done -> done.part().round() == last)
                .flatMapToDouble(done -> done.run().advisedFlips().stream())
                .min();
    }
}
