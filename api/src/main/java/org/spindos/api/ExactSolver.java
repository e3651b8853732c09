package org.spindos.api;

import java.util.OptionalInt;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** Counts states exactly. */
public interface ExactSolver extends Plugin {
    /**
     * Works out how it would count and at what cost, within a second or so and without counting.
     *
     * @param levels how many of the lowest occupied levels are wanted; empty for all
     * @throws RefusedException if the method does not apply, or the job is out of reach; the message gives the reason,
     *     the estimate and what to try instead
     */
    Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution);

    /** A count that is ready to run. */
    interface Plan {
        /** Says in a few words how the states will be counted. */
        String description();

        /** Returns the expected wall time. */
        double seconds();

        /** Returns the expected peak memory. */
        long bytes();

        /**
         * Counts, on the execution that the plan was made for.
         *
         * @throws java.util.concurrent.CancellationException if the execution was cancelled
         */
        ExactCounts run();
    }
}
