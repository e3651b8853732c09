package org.spindos.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.Binning;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * Counts by visiting every state, on any graph and with any weights.
 *
 * <p>The time grows as 2^N whatever the graph, and halves without fields. A count that would take more than an hour is
 * refused. The full spectrum is listed while it has at most 2^20 levels, and otherwise in {@linkplain Binning#automatic
 * automatic bins}. The lowest levels, if asked for, are binned only on request.
 */
public final class EnumerationSolver implements ExactSolver {
    /** Forces bins of this width, in the user's energies. */
    public static final Parameter<Double> BIN_WIDTH = Parameter.real(
            "bin-width", "count in bins of this width; by default only if there are over 2^20 levels", 0, 1e300);

    private static final double MAX_SECONDS = 3600;

    public EnumerationSolver() {}

    @Override
    public String name() {
        return "enumerate";
    }

    @Override
    public String description() {
        return "visits every state: any graph and weights, to about 40 spins";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BIN_WIDTH);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        if (levels.orElse(1) < 1) {
            throw new InputException("the number of levels must be at least 1, not " + levels.getAsInt());
        }
        Optional<Binning> bins = parameters.find(BIN_WIDTH).map(width -> Binning.ofWidth(instance, width));
        Tallying tallying = Tallying.choose(instance, levels, bins);
        long affordable = (execution.memory() - tallying.sharedBytes()) / tallying.workerBytes();
        int workers = (int) Math.max(1, Math.min(affordable, Enumeration.usefulThreads(instance, execution)));
        Enumeration plan = new Enumeration(instance, levels, tallying, execution.withThreads(workers));
        if (plan.seconds() > MAX_SECONDS || GrayWalk.freeSpins(instance) > Enumeration.MAX_FREE_SPINS) {
            throw new RefusedException("enumerating the 2^" + instance.spins() + " states would take "
                    + Amounts.time(plan.seconds()) + " on " + workers + (workers == 1 ? " thread" : " threads")
                    + "; estimate the density of states with 'sample' instead");
        }
        if (plan.bytes() > execution.memory()) {
            throw new RefusedException("enumerating would need up to " + Amounts.memory(plan.bytes()) + ", but only "
                    + Amounts.memory(execution.memory())
                    + " may be used; allow more memory, or ask for fewer levels or a larger bin-width");
        }
        return plan;
    }
}
