package org.spindos.exact;

import java.util.OptionalInt;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.InputException;

/** The limits on time and memory past which every solver refuses a job. */
final class Reach {
    static final Parameter<Double> MAX_HOURS = Parameter.real(
                    "max-hours", "refuse a count that is expected to take longer", 0, 1e6)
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

    /**
     * Refuses a job that would take too long or not fit.
     *
     * @param job the subject of the message, as in "enumerating the 2^60 states"
     * @param advice what to try instead, in the imperative
     */
    static void require(
            String job, double seconds, double bytes, String advice, Parameters parameters, Execution execution) {
        if (bytes > execution.memory()) {
            throw new RefusedException(job + " would need " + Amounts.memory(bytes) + " and " + Amounts.time(seconds)
                    + ", but only " + Amounts.memory((double) execution.memory()) + " may be used; " + advice);
        }
        if (seconds > maxSeconds(parameters)) {
            throw new RefusedException(job + " would take " + Amounts.time(seconds)
                    + ", which is more than -p max-hours allows; " + advice);
        }
    }
}
