package org.spindos.exact.internal.bucket;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.CostText;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SimplePlan;
import org.spindos.exact.internal.polynomial.ExponentRange;
import org.spindos.exact.internal.polynomial.PolynomialCount;
import org.spindos.model.Instance;

/** Plans the bucket elimination of a connected instance, over the algebra that is cheaper for the levels wanted. */
public final class BucketPlanner {
    private final Instance instance;
    private final Parameters parameters;
    private final Execution execution;

    public BucketPlanner(Instance instance, Parameters parameters, Execution execution) {
        this.instance = instance;
        this.parameters = parameters;
        this.execution = execution;
    }

    public ExactSolver.Plan plan(OptionalInt levels) {
        // A small instance has few levels, however far apart they lie.
        int wanted = (int) Math.min(levels.orElse(Integer.MAX_VALUE), Components.maxLevels(instance));
        boolean listable = wanted <= ResourceLimits.MAX_LISTED;
        ExponentRange range = ExponentRange.of(instance, 0, 0);
        if (!listable || (levels.isEmpty() && wanted >= range.size())) {
            PolynomialCount.requireFeasible(instance, range, parameters, execution);
        }
        EliminationOrder order = EliminationOrder.require(instance.graph());
        BucketElimination buckets = new BucketElimination(instance, order);
        String description = "elimination of width " + order.width();
        List<Candidate> candidates = new ArrayList<>();
        if (listable) {
            LowestLevelsPlan lowest = new LowestLevelsPlan(instance, buckets, description, wanted, execution);
            candidates.add(new Candidate(lowest, lowest.isAddressable()));
        }
        if (range.size() <= ResourceLimits.MAX_LISTED) {
            candidates.add(wholeSpectrum(buckets, description, wanted));
        }
        Candidate best = Collections.min(
                candidates,
                Comparator.comparing((Candidate candidate) -> !candidate.fits(execution))
                        .thenComparingDouble(candidate -> candidate.plan.seconds()));
        String advice = (wanted > 2 ? "ask for fewer levels with --levels K, or " : "") + ResourceLimits.TRY_SAMPLING;
        ResourceLimits.require(
                description, best.plan.seconds(), (double) best.plan.bytes(), advice, parameters, execution);
        if (!best.addressable) {
            throw notAddressable(description, (double) best.plan.bytes(), advice);
        }
        return best.plan;
    }

    static RefusedException notAddressable(String description, double bytes, String advice) {
        return new RefusedException(description + " would need " + CostText.memory(bytes)
                + " in tables of more than 2^31 numbers, which Java cannot address; " + advice);
    }

    private Candidate wholeSpectrum(BucketElimination buckets, String description, int levels) {
        BucketPolynomial polynomial = new BucketPolynomial(buckets);
        // Random weights leave no level beyond where a Gaussian of their spread expects one state.
        double extent = instance.spread() * Math.sqrt(2 * Math.log(2) * instance.spins());
        long margin = (long) Math.max(0, ((double) instance.bound() - extent) / 2);
        PolynomialCount likely =
                new PolynomialCount(instance, polynomial, ExponentRange.of(instance, margin, margin), execution);
        PolynomialCount widest = new PolynomialCount(instance, polynomial, ExponentRange.of(instance, 0, 0), execution);
        double bytes = Math.max(widest.bytes(), 16.0 * (double) buckets.entries());
        ExactSolver.Plan plan = new SimplePlan(description, likely.seconds(), (long) bytes, () -> {
            // The ends of the spectrum take two cheap passes, and save many points.
            long broken = LowestLevelsPlan.leastBroken(buckets, 1, execution);
            long satisfied =
                    instance.isMirrorSymmetric() ? broken : LowestLevelsPlan.leastBroken(buckets, -1, execution);
            return new PolynomialCount(instance, polynomial, ExponentRange.of(instance, broken, satisfied), execution)
                    .run()
                    .lowest(levels);
        });
        return new Candidate(plan, widest.isAddressable());
    }

    private record Candidate(ExactSolver.Plan plan, boolean addressable) {
        boolean fits(Execution execution) {
            return addressable && plan.bytes() <= execution.memory();
        }
    }
}
