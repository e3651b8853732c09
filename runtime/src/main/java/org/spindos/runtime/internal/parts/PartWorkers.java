package org.spindos.runtime.internal.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;

/** Runs parts, here or on a cluster. */
interface PartWorkers extends AutoCloseable {
    /** Returns how many parts run at once; 0 while a cluster has no executor. */
    int slots();

    /**
     * Hands on each result as it comes, on the caller's thread.
     *
     * @return the refusal, if the sampler would not take the budget of some part; the others have run all the same
     */
    Optional<RefusedException> run(List<Part> parts, Consumer<FinishedPart> results, Execution execution);

    @Override
    default void close() {}
}
