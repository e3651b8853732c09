package org.spindos.runtime.internal.parts;

import org.spindos.api.Checkpoint;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.runtime.SampleRequest;

/** Does one ordinary run of the instance on this machine. */
@FunctionalInterface
public interface SingleRun {
    Result run(SampleRequest request, Execution execution, Checkpoint checkpoint);
}
