package org.spindos.sampling;

import java.io.DataOutput;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** One run of a {@link ResumableSampler}, between two pieces of its work. */
public interface SamplerRun extends AutoCloseable {
    boolean isOver();

    /**
     * Does the next piece of work, of a few seconds at most, and books its flips with the {@link RunContext}. It may
     * throw a {@link CancellationException} only in a state that it can save.
     */
    void advance();

    /** Writes all that is needed to go on to the very same estimate. The context saves itself. */
    void save(DataOutput out) throws IOException;

    /** Tells whether a run that is not over has enough for an estimate. */
    boolean hasMeasurements();

    /** Analyses what was measured so far. */
    EstimateBuilder estimate();

    @Override
    default void close() {}
}
