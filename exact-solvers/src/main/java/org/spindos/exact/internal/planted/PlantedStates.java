package org.spindos.exact.internal.planted;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.exact.internal.ensemble.ListedStates;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** The states of a planted instance's lowest levels, from the paths through its {@link SparseElimination}. */
public final class PlantedStates {
    private static final double COUNTING_SHARE = 0.9;
    /** The time is only a guess. One that is this many times too long is refused without a try. */
    private static final double GUESS_MARGIN = 100;

    private final Instance instance;
    private final SparseElimination elimination;
    private final Execution execution;

    private PlantedStates(Instance instance, SparseElimination elimination, Execution execution) {
        this.instance = instance;
        this.elimination = elimination;
        this.execution = execution;
    }

    /** Returns a plan if the instance has terms that are sparse enough, and refuses it if it is far out of reach. */
    public static Optional<PlantedStates> plan(
            Instance instance, int levels, Parameters parameters, Execution execution) {
        Optional<SparseElimination> plan = SparseElimination.of(
                instance, OptionalInt.of(levels), parameters, ProgressShare.of(execution, 0, COUNTING_SHARE));
        plan.ifPresent(sparse -> ResourceLimits.requireAtLeast(
                sparse.description() + ",",
                sparse.seconds() / GUESS_MARGIN,
                0,
                ResourceLimits.TRY_SAMPLING,
                parameters,
                execution));
        return plan.map(sparse -> new PlantedStates(instance, sparse, execution));
    }

    public String description() {
        return elimination.description();
    }

    public PackedStates drawGroundStates(int count, SplittableRandom random) {
        StatePaths paths = new StatePaths();
        long ground = elimination.run(paths).counts().firstKey();
        PackedStates states = new PackedStates(instance.spins(), count);
        paths.draw(ground, states, random, execution);
        return states;
    }

    public ListedStates lowest(int limit) {
        StatePaths paths = new StatePaths();
        ExactCounts counts = elimination.run(paths);
        long[] energies = ListedStates.energies(counts, limit);
        PackedStates states = new PackedStates(instance.spins(), energies.length);
        for (int from = 0, to = 1; to <= energies.length; to++) {
            if (to == energies.length || energies[to] != energies[from]) {
                paths.list(energies[from], states, from, to, execution);
                from = to;
            }
        }
        return new ListedStates(counts, states);
    }
}
