package org.spindos.epa;

import org.spindos.estimators.internal.Meter;

/** The part of a budget that an anneal may still spend, in flips, whether the budget is in flips or in seconds. */
record Allowance(Meter meter, boolean timed, double goal, double whole) {
    /** By what share of the budget an anneal may overshoot. */
    private static final double SLACK = 0.06;

    double left() {
        return timed ? (goal - meter.seconds()) * meter.flipsPerSecond() : goal - (double) meter.flips();
    }

    double slack() {
        return SLACK * whole * (timed ? meter.flipsPerSecond() : 1);
    }

    /** Returns what a last step should take. Against the clock it holds some back, since the speed may change. */
    double forLastStep() {
        return timed && left() > slack() ? 0.6 * left() : left();
    }
}
