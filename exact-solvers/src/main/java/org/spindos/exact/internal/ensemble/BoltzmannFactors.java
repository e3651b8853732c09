package org.spindos.exact.internal.ensemble;

import java.util.Arrays;
import org.spindos.model.Instance;

/** exp(-beta x) for whole numbers of units x >= 0. It is 1 at x = 0, also if beta is infinite. */
public final class BoltzmannFactors {
    private static final int TABULATED = 1024;

    private final double betaPerUnit;
    private final double[] table;

    public BoltzmannFactors(Instance instance, double beta) {
        betaPerUnit = beta * instance.scale().unit().doubleValue();
        table = new double[(int) Math.min(TABULATED, 2 * instance.bound() + 1)];
        Arrays.setAll(table, excess -> Math.exp(ln(excess)));
    }

    /** Returns about the time that a factor takes. Those of small integer weights come from the table. */
    public static double seconds(Instance instance) {
        return instance.strongestWeight() < TABULATED / 64 ? 1e-9 : 15e-9;
    }

    public double of(long excess) {
        return excess < table.length ? table[(int) excess] : Math.exp(ln(excess));
    }

    public double ln(long excess) {
        return excess == 0 ? 0 : -betaPerUnit * (double) excess;
    }
}
