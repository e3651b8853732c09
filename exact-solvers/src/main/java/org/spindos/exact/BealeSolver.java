package org.spindos.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.beale.BealePlan;
import org.spindos.exact.internal.embedding.SquareTorus;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * Counts the uniform ferromagnet on an M x N torus from its closed form (Kaufman 1949; Beale 1996).
 *
 * <p>The spins may be numbered and gauged in any way, and the antiferromagnet is counted as the mirror image. Both sides
 * are at least 3. For L x L, the time grows as L^5 log L and the memory as L^4.
 */
public final class BealeSolver implements ExactSolver {
    public BealeSolver() {}

    @Override
    public String name() {
        return "beale";
    }

    @Override
    public String description() {
        return "The closed form of the uniform ferromagnet on a torus";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ResourceLimits.MAX_HOURS);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        ResourceLimits.requireLevels(levels);
        if (instance.hasFields()) {
            throw refusal("the instance has fields");
        }
        if (IntStream.range(0, instance.graph().edgeCount()).anyMatch(e -> Math.abs(instance.coupling(e)) != 1)) {
            throw refusal("the couplings differ in size");
        }
        SquareTorus torus = SquareTorus.recognise(instance.graph())
                .orElseThrow(
                        () -> refusal("the graph is not a complete square-lattice torus with sides of at least 3"));
        int sign = IntStream.of(1, -1)
                .filter(candidate -> isUnfrustrated(instance, candidate))
                .findFirst()
                .orElseThrow(() -> refusal("the couplings are frustrated"));
        Plan plan = new BealePlan(instance, torus, sign, levels, execution);
        ResourceLimits.require(
                plan.description(),
                plan.seconds(),
                (double) plan.bytes(),
                ResourceLimits.TRY_SAMPLING,
                parameters,
                execution);
        return plan;
    }

    /** Tells whether one state of a connected graph satisfies every coupling times the sign. */
    private static boolean isUnfrustrated(Instance instance, int sign) {
        Graph graph = instance.graph();
        long[] spins = new long[graph.size()];
        spins[0] = 1;
        Deque<Integer> queue = new ArrayDeque<>(List.of(0));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (int k = 0; k < graph.degree(node); k++) {
                int next = graph.neighbour(node, k);
                long wanted = sign * instance.coupling(graph.incidentEdge(node, k)) * spins[node];
                if (spins[next] == 0) {
                    spins[next] = wanted;
                    queue.add(next);
                } else if (spins[next] != wanted) {
                    return false;
                }
            }
        }
        return true;
    }

    private static RefusedException refusal(String reason) {
        return new RefusedException(
                "the closed form holds for uniform ferromagnets on a torus, but " + reason + "; try --method auto");
    }
}
