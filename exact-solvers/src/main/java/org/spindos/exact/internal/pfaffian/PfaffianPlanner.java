package org.spindos.exact.internal.pfaffian;

import java.util.OptionalInt;
import org.spindos.api.ExactSolver.Plan;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.embedding.Embedding;
import org.spindos.exact.internal.embedding.Embeddings;
import org.spindos.exact.internal.plan.ComponentPlan;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SimplePlan;
import org.spindos.exact.internal.polynomial.ExponentRange;
import org.spindos.exact.internal.polynomial.PolynomialCount;
import org.spindos.model.Instance;

/** Draws each connected component on the plane or the torus, and plans its count by Pfaffians. */
public final class PfaffianPlanner {
    private PfaffianPlanner() {}

    public static Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        if (instance.hasFields()) {
            throw refusal("the instance has fields");
        }
        return ComponentPlan.of(
                instance,
                levels,
                parameters,
                execution,
                (part, partExecution) -> planConnected(part, levels, parameters, partExecution));
    }

    private static Plan planConnected(Instance part, OptionalInt levels, Parameters parameters, Execution execution) {
        // No drawing cuts the range of exponents by more than half, so some jobs can be refused before the search.
        PolynomialCount.requireFeasible(
                part, ExponentRange.of(part, part.bound() / 4, part.bound() / 4), parameters, execution);
        Embedding embedding =
                Embeddings.find(part.graph()).orElseThrow(() -> refusal("no drawing of the graph on either was found"));
        SurfaceMap map = new SurfaceMap(part, embedding);
        ExponentRange range = ExponentRange.of(part, map.leastBroken(1), map.leastBroken(-1));
        PolynomialCount.requireFeasible(part, range, PfaffianPolynomial.leastNanos(map), parameters, execution);
        PolynomialCount count = new PolynomialCount(part, new PfaffianPolynomial(map), range, execution);
        String description =
                embedding.genus() == 0 ? "the Pfaffian of a planar graph" : "the four Pfaffians of a torus";
        ResourceLimits.require(
                description, count.seconds(), count.bytes(), ResourceLimits.TRY_SAMPLING, parameters, execution);
        return new SimplePlan(
                description,
                count.seconds(),
                (long) count.bytes(),
                () -> count.run().lowest(levels.orElse(Integer.MAX_VALUE)));
    }

    private static RefusedException refusal(String reason) {
        return new RefusedException("Pfaffians count graphs without fields on the plane or the torus, but " + reason
                + "; try --method bucket, or " + ResourceLimits.TRY_SAMPLING);
    }
}
