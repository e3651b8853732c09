package org.spindos.exact.internal.finder;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.spindos.api.Execution;
import org.spindos.api.LowestStates;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.exact.internal.bucket.BucketStates;
import org.spindos.exact.internal.ensemble.ListedStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.enumeration.EnumeratedLowest;
import org.spindos.exact.internal.plan.ComponentPlan;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.planted.PlantedStates;
import org.spindos.exact.internal.search.BranchAndBound;
import org.spindos.model.ExactCounts;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

/** The distinct states of the lowest levels, with the exact count of each level. */
public final class ExactLowest {
    private final Instance instance;
    private final int levels;
    private final int limit;
    private final Parameters parameters;
    private final Execution execution;

    private ExactLowest(Instance instance, int levels, int limit, Parameters parameters, Execution execution) {
        this.instance = instance;
        this.levels = levels;
        this.limit = limit;
        this.parameters = parameters;
        this.execution = execution;
    }

    public static LowestStates of(Instance instance, int levels, int limit, Parameters parameters, Sampling sampling) {
        ResourceLimits.requireLevels(OptionalInt.of(levels));
        if (limit < 1) {
            throw new InputException("the limit must be at least 1, not " + limit);
        }
        return ExactCall.run(
                instance, sampling, new ExactLowest(instance, levels, limit, parameters, sampling.execution())::list);
    }

    private LowestStates list(ExactCall call) {
        // The components would lose the planted terms.
        Optional<PlantedStates> planted = PlantedStates.plan(instance, levels, parameters, execution);
        if (planted.isPresent()) {
            return new LowestStates(
                    byLevel(planted.get().lowest(limit)),
                    call.provenance(planted.get().description(), List.of()));
        }
        List<Instance> parts = Components.of(instance);
        OptionalInt wanted = OptionalInt.of(levels);
        if (!ComponentPlan.canList(instance, parts, wanted)) {
            throw new RefusedException("at most 2^20 levels can be listed");
        }
        ResourceLimits.require(
                "combining the levels of " + parts.size() + " components",
                Components.secondsToCombine(instance, parts, wanted),
                0,
                ResourceLimits.TRY_SAMPLING,
                parameters,
                execution);
        ComponentWork<ListedStates> work = ComponentWork.plan(parts, this::plan, parameters, execution);
        List<ExactCounts> counts = new ArrayList<>();
        LowestCombinations combinations = new LowestCombinations(instance, limit);
        work.run(execution, (part, listed) -> {
            counts.add(listed.counts());
            combinations.add(part, listed);
        });
        ExactCounts total = Components.combine(instance, parts, counts, wanted, execution);
        PackedStates states = combinations.first(ListedStates.energies(total, limit).length, execution);
        return new LowestStates(
                byLevel(new ListedStates(total, states)), call.provenance(work.description(), List.of()));
    }

    private PlannedWork<ListedStates> plan(Instance part) {
        MethodChoice<ListedStates> choice = new MethodChoice<>(parameters, execution);
        choice.consider(0, () -> EnumeratedLowest.plan(part, levels, limit, parameters));
        choice.consider(BucketStates.PLANNING_SECONDS, () -> new BucketStates(part, execution).lowest(levels, limit));
        if (BranchAndBound.appliesTo(part)) {
            choice.consider(
                    BranchAndBound.PLANNING_SECONDS, () -> BranchAndBound.lowest(part, levels, limit, execution));
        }
        return choice.quickest();
    }

    private List<LowestStates.AtLevel> byLevel(ListedStates listed) {
        List<State> states = listed.states().toList();
        List<LowestStates.AtLevel> result = new ArrayList<>();
        int from = 0;
        for (Map.Entry<Long, BigInteger> level : listed.counts().counts().entrySet()) {
            BigInteger count = level.getValue();
            int own = count.min(BigInteger.valueOf(states.size() - from)).intValueExact();
            result.add(new LowestStates.AtLevel(
                    Level.exact(instance.scale().energy(level.getKey()), count),
                    states.subList(from, from + own),
                    1 - own / count.doubleValue()));
            from += own;
        }
        return result;
    }
}
