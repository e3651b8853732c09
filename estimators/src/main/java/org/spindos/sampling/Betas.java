package org.spindos.sampling;

import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;

/** Converts inverse temperatures between the user's energies and an instance's integer units. */
public final class Betas {
    /** Beyond this product of beta and energy, rounding would show in the difference of ln Z and beta E. */
    private static final double MAX_EXPONENT = 1e10;

    private Betas() {}

    public static double perUnit(double beta, Instance instance) {
        return limited(beta * instance.scale().unit().doubleValue(), instance);
    }

    /** Lowers a beta per unit to the largest that can be computed with, at which nothing climbs either. */
    public static double limited(double perUnit, Instance instance) {
        return Math.min(perUnit, MAX_EXPONENT / (double) Math.max(1, instance.bound()));
    }

    public static double perEnergy(double perUnit, EnergyScale scale) {
        // Adding 0 turns -0 into 0.
        return perUnit / scale.unit().doubleValue() + 0.0;
    }
}
