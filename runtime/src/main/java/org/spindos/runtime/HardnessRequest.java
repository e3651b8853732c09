package org.spindos.runtime;

import java.util.Map;
import org.spindos.api.Budget;

/** An immutable description of a measurement of hardness. */
public final class HardnessRequest {
    private final SampleRequest run;

    private HardnessRequest(SampleRequest run) {
        this.run = run;
    }

    /** Asks for 2e8 flips for each spin on the best back end, with a fresh seed for each measurement. */
    public static HardnessRequest defaults() {
        return new HardnessRequest(SampleRequest.defaults());
    }

    /** Sets the whole budget, of which tempering gets 80% and annealing the rest. */
    public HardnessRequest withBudget(Budget limit) {
        return new HardnessRequest(run.withBudget(limit));
    }

    public HardnessRequest withSeed(long value) {
        return new HardnessRequest(run.withSeed(value));
    }

    /** Changes settings of the tempering from the paper's. Its swaps are always random. */
    public HardnessRequest withParameters(Map<String, ?> settings) {
        return new HardnessRequest(run.withParameters(settings));
    }

    /** Names the back end, as in {@link SampleRequest#withBackend}. */
    public HardnessRequest withBackend(String name) {
        return new HardnessRequest(run.withBackend(name));
    }

    /** Names a device of the back end, as in {@link SampleRequest#withDevice}. */
    public HardnessRequest withDevice(String name) {
        return new HardnessRequest(run.withDevice(name));
    }

    /** Returns what both runs are derived from. */
    SampleRequest run() {
        return run;
    }
}
