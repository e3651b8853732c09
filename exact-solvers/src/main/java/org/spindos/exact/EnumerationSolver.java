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
import org.spindos.model.Instance;

/**
 * Counts by visiting every state, on any graph and with any weights.
 *
 * <p>The time grows as 2^N whatever the graph, and halves without fields.
 * The full spectrum is listed while it has at most 2^20 levels, and otherwise in {@linkplain Binning#automatic
 * automatic bins}. The lowest levels, if asked for, are binned only on request.
 */
public final class EnumerationSolver implements ExactSolver {
    /** Forces bins of this width, in the user's energies. */
    public static final Parameter<Double> BIN_WIDTH = Parameter.real(
            "bin-width", "Count in bins of this width; by default only if there are over 2^20 levels", 0, 1e300);

    public EnumerationSolver() {}

    @Override
    public String name() {
        return "enumerate";
    }

    @Override
    public String description() {
        return "Visits every state: any graph and weights, to about 40 spins";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BIN_WIDTH, Reach.MAX_HOURS);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        Reach.requireLevels(levels);
        Optional<Binning> bins = parameters.find(BIN_WIDTH).map(width -> Binning.ofWidth(instance, width));
        Tallying tallying = Tallying.choose(instance, levels, bins);
        long affordable = (execution.memory() - tallying.sharedBytes()) / tallying.workerBytes();
        int workers = (int) Math.max(1, Math.min(affordable, Enumeration.usefulThreads(instance, execution)));
        Enumeration plan = new Enumeration(instance, levels, tallying, execution.withThreads(workers));
        String job = "enumerating the 2^" + instance.spins() + " states";
        if (GrayWalk.freeSpins(instance) > Enumeration.MAX_FREE_SPINS) {
            throw new RefusedException(job + " would take " + Amounts.time(plan.seconds()) + "; " + Reach.TRY_SAMPLING);
        }
        String advice = plan.bytes() > execution.memory()
                ? "allow more memory, or ask for fewer levels or a larger bin-width"
                : Reach.TRY_SAMPLING;
        Reach.require(job, plan.seconds(), (double) plan.bytes(), advice, parameters, execution);
        return plan;
    }
}
