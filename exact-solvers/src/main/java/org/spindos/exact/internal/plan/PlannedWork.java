package org.spindos.exact.internal.plan;

import java.util.function.Function;
import org.spindos.api.Execution;

/**
 * A way to find states that is ready to run.
 *
 * @param description the method, as in "elimination of width 16"
 * @param coreSeconds the expected time on one core, so that the choice of a method does not depend on the threads
 * @param bytes the expected peak memory
 */
public record PlannedWork<T>(String description, double coreSeconds, double bytes, Function<Execution, T> work) {}
