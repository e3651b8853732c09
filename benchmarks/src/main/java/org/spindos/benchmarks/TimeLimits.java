package org.spindos.benchmarks;

/** Carries limits in seconds from the machine for which they are stated to this one. */
final class TimeLimits {
    /**
     * What {@code multispin} takes on that machine, with AVX-512. It uses each processor's own vector width, so a narrower
     * one is allowed only what its arithmetic really lacks.
     */
    private static final double REFERENCE_NANOSECONDS = 0.05;

    private TimeLimits() {}

    static double scale() {
        return Baseline.MULTISPIN.nanoseconds() / REFERENCE_NANOSECONDS;
    }
}
