package org.spindos.api;

import java.util.List;
import org.spindos.model.Table;

/**
 * The rule of trust, which single runs and merged ones share.
 *
 * <p>A level's support is the number of independent contributions to its count, over the number that an error bar needs.
 * Independent runs add their support. A support of 0 marks a bias, which no number of such runs would remove.
 */
public final class Support {
    /**
     * The name of a table with a row for each level. Without it, a trusted level has the support 1, and any other 0. Beside
     * {@code energy} and {@code support}, {@code bias} is the part of the error that more runs would not average out.
     */
    public static final String TABLE = "support";

    /** Beyond this, the log of a count is too skewed for one standard error to describe it. */
    public static final double MAX_ERROR = 0.25;

    private Support() {}

    /** Returns the {@linkplain #TABLE table}, given its rows. */
    public static Table table(List<List<Double>> rows) {
        return new Table(List.of("energy", "support", "bias"), rows);
    }

    /** Returns a row of the table, with no more digits than matter. */
    public static List<Double> row(double energy, double support, double bias) {
        return List.of(energy, Math.floor(1e6 * support) / 1e6, Math.ceil(1e6 * bias) / 1e6);
    }

    /** Tells whether a level with this support and this error of ln Omega is trusted. */
    public static boolean isEnough(double support, double error) {
        return support >= 1 && error <= MAX_ERROR;
    }
}
