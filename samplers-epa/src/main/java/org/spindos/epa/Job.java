package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.estimators.internal.BestState;
import org.spindos.estimators.internal.Meter;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Side;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** One call of the sampler: what it was given, and what all its anneals have spent and seen so far. */
final class Job {
    private final Instance instance;
    private final Options options;
    private final Sampling sampling;
    private final Execution bookkeeping;
    private final List<Side> sides;
    private final Gauge gauge;
    private final Meter meter = new Meter();
    private final BestState best;
    private double expectedFlips = Double.POSITIVE_INFINITY;

    Job(Instance instance, Options options, Sampling sampling) {
        this.instance = instance;
        this.options = options;
        this.sampling = sampling;
        bookkeeping = sampling.execution().withCancellation(new Cancellation());
        sides = Side.needed(instance, options.spectrum());
        gauge = new Gauge(instance, options, bookkeeping);
        best = new BestState(instance);
    }

    Instance instance() {
        return instance;
    }

    Options options() {
        return options;
    }

    Sampling sampling() {
        return sampling;
    }

    SweepBackend backend() {
        return sampling.backend();
    }

    Execution execution() {
        return sampling.execution();
    }

    /** Returns an execution that is never cancelled. Only sweeps are, so that a run always stops in a state it can save. */
    Execution bookkeeping() {
        return bookkeeping;
    }

    Gauge gauge() {
        return gauge;
    }

    Meter meter() {
        return meter;
    }

    /** Returns the sides that need an anneal of their own: one, if the other is its mirror image or is not wanted. */
    List<Side> sides() {
        return sides;
    }

    long seed(Side side) {
        return Numerics.hash(Numerics.hash(sampling.seed(), 0), side.sign());
    }

    long pilotSeed(Side side) {
        return Numerics.hash(Numerics.hash(sampling.seed(), 1), side.sign());
    }

    /** Sets the total against which progress is reported, unless the budget is a time. */
    void expect(double totalFlips) {
        expectedFlips = totalFlips;
    }

    /** Has a population take a step, and keeps the accounts. */
    Outcome advance(Population population, Step step) {
        Outcome outcome = population.advance(step);
        best.offer(outcome.lowestState());
        meter.add((long) step.size() * step.sweeps() * instance.spins());
        OptionalDouble seconds = sampling.budget().seconds();
        double done = seconds.isPresent() ? meter.seconds() / seconds.getAsDouble() : (double) flips() / expectedFlips;
        execution().progress().report(Math.min(0.99, done));
        return outcome;
    }

    long flips() {
        return meter.flips();
    }

    /** Keeps a state if it is the lowest of H so far. */
    void offer(State state) {
        best.offer(state);
    }

    State lowestState() {
        return best.state();
    }

    void write(DataOutput out) throws IOException {
        meter.write(out);
        best.write(out);
        out.writeDouble(expectedFlips);
    }

    void read(DataInput in) throws IOException {
        meter.read(in);
        best.read(in);
        expectedFlips = in.readDouble();
    }
}
