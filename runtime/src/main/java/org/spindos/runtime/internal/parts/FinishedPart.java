package org.spindos.runtime.internal.parts;

import org.spindos.api.Result;

/** A part with its result, which is incomplete if it was interrupted. */
record FinishedPart(Part part, Result result) {
    Result.Sampled run() {
        return (Result.Sampled) result.origin();
    }
}
