package org.spindos.exact.internal.plan;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.InputException;

/** The limits on time, memory and levels past which every solver refuses a job. */
public final class ResourceLimits {
    public static final Parameter<Double> MAX_HOURS = Parameter.real(
                    "max-hours", "Refuse a count that is expected to take longer", 0, 1e6)
            .withDefault(1.0);

    public static final String TRY_SAMPLING = "estimate the density of states with 'sample' instead";

    /** The most levels that a full spectrum may list. */
    public static final int MAX_LISTED = 1 << 20;

    private ResourceLimits() {}

    public static void requireLevels(OptionalInt levels) {
        if (levels.orElse(1) < 1) {
            throw new InputException("the number of levels must be at least 1, not " + levels.getAsInt());
        }
    }

    public static double maxSeconds(Parameters parameters) {
        return 3600 * parameters.get(MAX_HOURS);
    }

    /** Returns the threads that can run at once. */
    public static int cores(Execution execution) {
        return Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
    }

    /** Returns a refusal's reason, for a list of them that gives the advice to sample once. */
    public static String withoutCommonAdvice(RefusedException refusal) {
        return String.valueOf(refusal.getMessage())
                .replaceFirst("(; try --method \\w+)?((, or |; )" + Pattern.quote(TRY_SAMPLING) + ")?$", "");
    }

    /**
     * Refuses a job that would take too long or not fit.
     *
     * @param job the subject of the message, as in "enumerating the 2^60 states"
     * @param advice what to try instead, in the imperative
     */
    public static void require(
            String job, double seconds, double bytes, String advice, Parameters parameters, Execution execution) {
        require(job, CostText.time(seconds), seconds, bytes, advice, parameters, execution);
    }

    /** Refuses a job by its time on one core, if the cores share it evenly. */
    public static void requireOnCores(
            String job, double coreSeconds, double bytes, Parameters parameters, Execution execution) {
        require(job, coreSeconds / cores(execution), bytes, TRY_SAMPLING, parameters, execution);
    }

    /** Refuses a job by a lower bound on its time. */
    public static void requireAtLeast(
            String job, double seconds, double bytes, String advice, Parameters parameters, Execution execution) {
        require(job, CostText.time(seconds) + " at the least", seconds, bytes, advice, parameters, execution);
    }

    private static void require(
            String job,
            String time,
            double seconds,
            double bytes,
            String advice,
            Parameters parameters,
            Execution execution) {
        if (bytes > execution.memory()) {
            throw new RefusedException(job + " would need " + CostText.memory(bytes) + " and " + time + ", but only "
                    + CostText.memory((double) execution.memory()) + " may be used; " + advice);
        }
        if (seconds > maxSeconds(parameters)) {
            throw new RefusedException(
                    job + " would take " + time + ", which is more than -p max-hours allows; " + advice);
        }
    }
}
