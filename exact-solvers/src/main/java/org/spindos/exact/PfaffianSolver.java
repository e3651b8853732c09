package org.spindos.exact;

import java.util.List;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.exact.internal.pfaffian.PfaffianPlanner;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Instance;

/**
 * Counts the states of a planar graph or a torus, without fields, by Pfaffians in modular arithmetic (Galluccio, Loebl
 * and Vondrak 2000).
 *
 * <p>The couplings must be moderate multiples of one unit. The drawing is found from the bare edge list, component by
 * component. For L x L spins with +-J couplings, each of about L^2 points modulo L^2 primes takes L^3 operations.
 */
public final class PfaffianSolver implements ExactSolver {
    public PfaffianSolver() {}

    @Override
    public String name() {
        return "pfaffian";
    }

    @Override
    public String description() {
        return "Planar graphs and tori without fields, with multiples of one unit as couplings";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ResourceLimits.MAX_HOURS);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        ResourceLimits.requireLevels(levels);
        return PfaffianPlanner.plan(instance, levels, parameters, execution);
    }
}
