package org.spindos.epa.internal.anneal;

import java.util.Arrays;
import org.spindos.sampling.Numerics;

/**
 * A least-squares fit of the blocks' energy residuals to their {@link ControlVariates}. The controls are measured from 0, not
 * from their mean, so one that is all bias, as when descents are too rare to be seen, gets no weight.
 */
public final class ControlFit {
    /** Keeps the equations regular when a control is absent, or the two coincide. */
    private static final double RIDGE = 1e-3;

    private double driftDrift;
    private double driftLag;
    private double lagLag;
    private double driftEnergy;
    private double lagEnergy;

    /** Takes in one temperature, with the same weight however large its residuals. */
    public ControlFit include(double[] residuals, ControlVariates controls) {
        double scale = Numerics.dot(residuals, residuals);
        if (scale > 0) {
            driftDrift += Numerics.dot(controls.drift, controls.drift) / scale;
            driftLag += Numerics.dot(controls.drift, controls.lag) / scale;
            lagLag += Numerics.dot(controls.lag, controls.lag) / scale;
            driftEnergy += Numerics.dot(controls.drift, residuals) / scale;
            lagEnergy += Numerics.dot(controls.lag, residuals) / scale;
        }
        return this;
    }

    /** Returns the part of each block's sum of energies that its controls explain. */
    public double[] explained(ControlVariates controls) {
        double a = driftDrift * (1 + RIDGE) + RIDGE * RIDGE;
        double d = lagLag * (1 + RIDGE) + RIDGE * RIDGE;
        double determinant = a * d - driftLag * driftLag;
        double perDrift = (d * driftEnergy - driftLag * lagEnergy) / determinant;
        double perLag = (a * lagEnergy - driftLag * driftEnergy) / determinant;
        double[] explained = new double[controls.drift.length];
        Arrays.setAll(explained, b -> perDrift * controls.drift[b] + perLag * controls.lag[b]);
        return explained;
    }
}
