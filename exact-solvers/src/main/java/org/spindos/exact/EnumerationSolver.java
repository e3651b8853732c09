package org.spindos.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.exact.internal.enumeration.Enumeration;
import org.spindos.exact.internal.plan.ResourceLimits;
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
        return List.of(BIN_WIDTH, ResourceLimits.MAX_HOURS);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        ResourceLimits.requireLevels(levels);
        Optional<Binning> bins = parameters.find(BIN_WIDTH).map(width -> Binning.ofWidth(instance, width));
        return Enumeration.plan(instance, levels, bins, parameters, execution);
    }
}
