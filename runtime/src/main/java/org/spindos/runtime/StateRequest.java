package org.spindos.runtime;

import java.util.Map;
import org.spindos.api.Budget;
import org.spindos.api.StateFinder;

/** An immutable description of how to find states or thermal averages. */
public final class StateRequest {
    private final SampleRequest run;

    private StateRequest(SampleRequest run) {
        this.run = run;
    }

    /** Asks for an exact answer if one is quick, and otherwise for {@code epa} with its default budget and a fresh seed. */
    public static StateRequest defaults() {
        return new StateRequest(SampleRequest.defaults().withMethod(Spindos.AUTOMATIC));
    }

    /** Names the method: {@code auto}, {@code exact}, or a sampler that is a {@link StateFinder}, such as {@code epa} or {@code pt}. */
    public StateRequest withMethod(String name) {
        return new StateRequest(run.withMethod(name));
    }

    /** Sets a sampler's whole budget. */
    public StateRequest withBudget(Budget limit) {
        return new StateRequest(run.withBudget(limit));
    }

    public StateRequest withSeed(long value) {
        return new StateRequest(run.withSeed(value));
    }

    /** Replaces the method's settings. With {@code auto} they are those of {@code epa}, which is then taken. */
    public StateRequest withParameters(Map<String, ?> settings) {
        return new StateRequest(run.withParameters(settings));
    }

    /** Names the back end, as in {@link SampleRequest#withBackend}. */
    public StateRequest withBackend(String name) {
        return new StateRequest(run.withBackend(name));
    }

    /** Names a device of the back end, as in {@link SampleRequest#withDevice}. */
    public StateRequest withDevice(String name) {
        return new StateRequest(run.withDevice(name));
    }

    SampleRequest run() {
        return run;
    }
}
