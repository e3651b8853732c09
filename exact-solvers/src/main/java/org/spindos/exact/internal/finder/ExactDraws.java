package org.spindos.exact.internal.finder;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.spindos.api.Draws;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Sampling;
import org.spindos.exact.internal.bucket.BucketStates;
import org.spindos.exact.internal.ensemble.DrawnStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.PartitionSum;
import org.spindos.exact.internal.ensemble.StateBlocks;
import org.spindos.exact.internal.enumeration.EnumeratedDraws;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.planted.PlantedStates;
import org.spindos.exact.internal.search.BranchAndBound;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;

/** Exact, independent draws from the Boltzmann distribution. Each component is drawn by itself. */
public final class ExactDraws {
    private final Instance instance;
    private final double beta;
    private final int count;
    private final Parameters parameters;
    private final Execution execution;
    private final SplittableRandom random;

    private ExactDraws(Instance instance, double beta, int count, Parameters parameters, Sampling sampling) {
        this.instance = instance;
        this.beta = beta;
        this.count = count;
        this.parameters = parameters;
        execution = sampling.execution();
        random = new SplittableRandom(sampling.seed());
    }

    public static Draws of(Instance instance, double beta, int count, Parameters parameters, Sampling sampling) {
        if (!(beta >= 0) || count < 1) {
            throw new InputException(
                    "drawing takes a beta of at least 0 and a count of at least 1, not " + beta + " and " + count);
        }
        return ExactCall.run(instance, sampling, new ExactDraws(instance, beta, count, parameters, sampling)::draw);
    }

    private Draws draw(ExactCall call) {
        // The components would lose the planted terms.
        Optional<PlantedStates> planted =
                Double.isFinite(beta) ? Optional.empty() : PlantedStates.plan(instance, 1, parameters, execution);
        if (planted.isPresent()) {
            PackedStates states = planted.get().drawGroundStates(count, random);
            return result(states, Optional.empty(), call, planted.get().description());
        }
        ComponentWork<DrawnStates> work =
                ComponentWork.plan(Components.of(instance), this::plan, parameters, execution);
        PackedStates states = new PackedStates(instance.spins(), count);
        PartitionSum[] sum = {PartitionSum.EMPTY};
        work.run(execution, (part, drawn) -> {
            int[] spins = Components.spinsOf(instance, part);
            StateBlocks.forEach(count, execution, (block, from, to) -> {
                for (int state = from; state < to; state++) {
                    states.copy(state, drawn.states(), state, spins);
                }
            });
            sum[0] = sum[0].times(drawn.sum(), Components.unitRatio(instance, part));
        });
        Optional<Measurement> lnZ = Double.isFinite(beta)
                ? Optional.of(new Measurement(sum[0].lnZ(instance.scale(), beta), 0))
                : Optional.empty();
        return result(states, lnZ, call, work.description());
    }

    private PlannedWork<DrawnStates> plan(Instance part) {
        SplittableRandom own = random.split();
        MethodChoice<DrawnStates> choice = new MethodChoice<>(parameters, execution);
        choice.consider(0, () -> EnumeratedDraws.plan(part, beta, count, own));
        choice.consider(BucketStates.PLANNING_SECONDS, () -> new BucketStates(part, execution).draws(beta, count, own));
        if (Double.isInfinite(beta) && BranchAndBound.appliesTo(part)) {
            choice.consider(
                    BranchAndBound.PLANNING_SECONDS, () -> BranchAndBound.groundStates(part, count, own, execution));
        }
        return choice.quickest();
    }

    private Draws result(PackedStates states, Optional<Measurement> lnZ, ExactCall call, String description) {
        return new Draws(beta, states.toList(), count, true, lnZ, call.provenance(description, List.of()));
    }
}
