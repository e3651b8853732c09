package org.spindos.exact;

import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.InputException;

/** The limits on time and memory past which every solver refuses a job. */
final class Reach {
    static final Parameter<Double> MAX_HOURS = Parameter.real(
                    "max-hours", "Refuse a count that is expected to take longer", 0, 1e6)
            .withDefault(1.0);

    static final String TRY_SAMPLING = "estimate the density of states with 'sample' instead";

    private Reach() {}

    static void requireLevels(OptionalInt levels) {
        if (levels.orElse(1) < 1) {
            throw new InputException("the number of levels must be at least 1, not " + levels.getAsInt());
        }
    }

    static double maxSeconds(Parameters parameters) {
        return 3600 * parameters.get(MAX_HOURS);
    }

    /** Returns the threads that can run at once. */
    static int cores(Execution execution) {
        return Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
    }

    /** Returns a refusal's reason, for a list of them that gives the advice to sample once. */
    static String withoutCommonAdvice(RefusedException refusal) {
        return String.valueOf(refusal.getMessage())
                .replaceFirst("(; try --method \\w+)?((, or |; )" + Pattern.quote(TRY_SAMPLING) + ")?$", "");
    }

    /**
     * Refuses a job that would take too long or not fit.
     *
     * @param job the subject of the message, as in "enumerating the 2^60 states"
     * @param advice what to try instead, in the imperative
     */
    static void require(
            String job, double seconds, double bytes, String advice, Parameters parameters, Execution execution) {
        require(job, Amounts.time(seconds), seconds, bytes, advice, parameters, execution);
    }

    /** Refuses a job by a lower bound on its time. */
    static void requireAtLeast(
            String job, double seconds, double bytes, String advice, Parameters parameters, Execution execution) {
        require(job, Amounts.time(seconds) + " at the least", seconds, bytes, advice, parameters, execution);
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
            throw new RefusedException(job + " would need " + Amounts.memory(bytes) + " and " + time + ", but only "
                    + Amounts.memory((double) execution.memory()) + " may be used; " + advice);
        }
        if (seconds > maxSeconds(parameters)) {
            throw new RefusedException(
                    job + " would take " + time + ", which is more than -p max-hours allows; " + advice);
        }
    }
}
