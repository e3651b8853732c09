package org.spindos.cpu;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Histogram;
import org.spindos.api.Outcome;
import org.spindos.api.Step;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.LevelTally;

/** What one worker saw during one step. They merge to the same outcome however the tiles were shared out. */
final class StepObservations {
    private final Step step;
    private final LevelTally[] tallies;
    private final long[][] costs;
    private long lowestEnergy = Long.MAX_VALUE;
    private int lowestReplica;
    private @Nullable State lowestState;
    private long accepted;
    private long attempted;

    StepObservations(Step step, int spacing) {
        this.step = step;
        tallies = new LevelTally[step.groups()];
        Arrays.setAll(tallies, group -> new LevelTally(spacing));
        costs = new long[step.countsCosts() ? step.groups() : 0][2 * CountingRules.MAX_COST + 1];
    }

    /** Takes in the costs that a kernel has counted for the replicas from {@code first} on. */
    void collectCosts(Kernel kernel, int first, int count) {
        for (int group = groupOf(first), from = 0; from < count && group < costs.length; group++) {
            int to = Math.min(count, step.groupEnd(group) - first);
            kernel.addCosts(from, to, costs[group]);
            from = to;
        }
    }

    /** Counts some rows of the energies of the replicas from {@code first} on. */
    void tally(long[] energies, int rows, int stride, int first, int count) {
        for (int group = groupOf(first), from = 0; from < count && group < tallies.length; group++) {
            int to = Math.min(count, step.groupEnd(group) - first);
            tallies[group].add(energies, from, to, rows, stride);
            from = to;
        }
    }

    /** Keeps the best of the replicas from {@code first} on; {@code states} reads one of them from the tile. */
    void findLowest(long[] energies, int first, int count, IntFunction<State> states) {
        long limit = Math.min(Instance.MAX_BOUND, lowestEnergy - (first < lowestReplica ? 0 : 1)) + 1;
        long below = 0;
        for (int r = 0; r < count; r++) {
            below |= energies[r] - limit;
        }
        int best = -1;
        for (int r = 0; below < 0 && r < count; r++) {
            if (energies[r] <= lowestEnergy && beatsLowest(energies[r], first + r)) {
                lowestEnergy = energies[r];
                lowestReplica = first + r;
                best = r;
            }
        }
        if (best >= 0) {
            lowestState = states.apply(best);
        }
    }

    void countFlips(long flips, long attempts) {
        accepted += flips;
        attempted += attempts;
    }

    StepObservations merge(StepObservations other) {
        for (int group = 0; group < tallies.length; group++) {
            tallies[group].addAll(other.tallies[group]);
        }
        for (int group = 0; group < costs.length; group++) {
            for (int k = 0; k < costs[group].length; k++) {
                costs[group][k] += other.costs[group][k];
            }
        }
        if (beatsLowest(other.lowestEnergy, other.lowestReplica)) {
            lowestEnergy = other.lowestEnergy;
            lowestReplica = other.lowestReplica;
            lowestState = other.lowestState;
        }
        countFlips(other.accepted, other.attempted);
        return this;
    }

    Outcome toOutcome() {
        List<Histogram> histograms =
                Arrays.stream(tallies).map(LevelTally::toHistogram).toList();
        List<Histogram> offered = Arrays.stream(costs).map(CountingRules::costs).toList();
        return new Outcome(histograms, offered, Objects.requireNonNull(lowestState), (double) accepted / attempted);
    }

    private boolean beatsLowest(long energy, int replica) {
        return energy < lowestEnergy || (energy == lowestEnergy && replica < lowestReplica);
    }

    /** Finds the first group that ends after a replica. */
    private int groupOf(int replica) {
        int low = 0;
        int high = tallies.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (step.groupEnd(middle) <= replica) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
