package org.spindos.sampling.states;

import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.histogram.Ladder;

/** A run that visits the temperatures of its context's {@link org.spindos.sampling.Observer}, and {@linkplain org.spindos.sampling.RunContext#show shows} it the replicas. */
public interface ObservedRun extends SamplerRun {
    /** Returns the temperatures of H, each with its ln Z and the verdict on its equilibrium. */
    Ladder ladder();
}
