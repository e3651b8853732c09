package org.spindos.epa;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Execution;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** One call of the sampler: what it was given, and what all its anneals have spent and seen so far. */
final class Job {
    private final Instance instance;
    private final Options options;
    private final Sampling sampling;
    private final List<Side> sides;
    private double expectedFlips = Double.POSITIVE_INFINITY;
    private long flips;
    private long lowestUnits = Long.MAX_VALUE;
    private @Nullable State lowestState;

    Job(Instance instance, Options options, Sampling sampling) {
        this.instance = instance;
        this.options = options;
        this.sampling = sampling;
        sides = instance.isMirrorSymmetric() ? List.of(Side.LOWER) : List.of(Side.LOWER, Side.UPPER);
    }

    Instance instance() {
        return instance;
    }

    Options options() {
        return options;
    }

    SweepBackend backend() {
        return sampling.backend();
    }

    Execution execution() {
        return sampling.execution();
    }

    OptionalLong budget() {
        return sampling.budget().flips();
    }

    /** Returns the sides that need an anneal of their own: one, if the other is its mirror image. */
    List<Side> sides() {
        return sides;
    }

    long seed(Side side) {
        return Numerics.hash(Numerics.hash(sampling.seed(), 0), side.sign());
    }

    long pilotSeed(Side side) {
        return Numerics.hash(Numerics.hash(sampling.seed(), 1), side.sign());
    }

    /** Sets the total against which progress is reported. */
    void expect(double totalFlips) {
        expectedFlips = totalFlips;
    }

    void spend(Step step) {
        flips += (long) step.size() * step.sweeps() * instance.spins();
        execution().progress().report(Math.min(0.99, flips / expectedFlips));
    }

    long flips() {
        return flips;
    }

    /** Keeps a state if it is the lowest of H so far. */
    void offer(State state) {
        long units = instance.units(state);
        if (units < lowestUnits) {
            lowestUnits = units;
            lowestState = state;
        }
    }

    State lowestState() {
        return Objects.requireNonNull(lowestState);
    }
}
