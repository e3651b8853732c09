package org.spindos.tempering;

import java.util.List;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.estimators.internal.BestState;
import org.spindos.estimators.internal.Coverage;
import org.spindos.estimators.internal.Grid;
import org.spindos.estimators.internal.Meter;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Side;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/** One call of the sampler: what it was given, and what it has spent and seen so far. */
final class Job {
    /** Some seconds on two cores, with +-J couplings. Real ones take about this many times as long. */
    private static final double USUAL_FLIPS = 1e11;

    private static final double REAL_SLOWDOWN = 9;
    /** A replica's step costs as much as this many spins, however few it has. */
    private static final double OVERHEAD_SPINS = 400;

    final Instance instance;
    final Parameters parameters;
    final Sampling sampling;
    final Grid grid;
    final List<Side> sides;
    final int chains;
    /** An epoch is short, and is never cancelled, so that a run always stops in a state that it can save. */
    final Execution steady;

    final Meter meter = new Meter();
    final BestState best;

    Job(Instance instance, Parameters parameters, Sampling sampling) {
        this.instance = instance;
        this.parameters = parameters;
        this.sampling = sampling;
        grid = Grid.of(instance, parameters);
        sides = Side.needed(instance, Coverage.of(instance, parameters));
        chains = parameters.get(ParallelTempering.CHAINS);
        steady = sampling.execution().withCancellation(new Cancellation());
        best = new BestState(instance);
    }

    double usualFlips() {
        double spins = instance.spins();
        double quick = USUAL_FLIPS
                * spins
                / (spins + OVERHEAD_SPINS)
                / (Binning.automatic(instance).isPresent() ? REAL_SLOWDOWN : 1);
        // A large instance needs this for a thousand sweeps at each of its temperatures.
        return Math.max(quick, 1000.0 * chains * spins * Math.sqrt(spins));
    }

    /** Returns the largest stratum that lies within one temperature, so that the partners of a swap never share one. */
    int stratum() {
        return chains % Step.MAX_STRATUM == 0 ? Step.MAX_STRATUM : Population.BLOCK;
    }

    long seed(Side side, int purpose) {
        return Numerics.hash(Numerics.hash(sampling.seed(), 3 + purpose), side.sign());
    }

    /** Has a population take a step, and keeps the accounts. */
    Outcome advance(Population population, Step step) {
        Outcome outcome = population.advance(step);
        best.offer(outcome.lowestState());
        meter.add((long) step.size() * step.sweeps() * instance.spins());
        return outcome;
    }
}
