package org.spindos.exact.internal.bucket;

import java.util.List;
import java.util.SplittableRandom;
import org.spindos.api.Execution;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.ensemble.StateBlocks;

/** Draws each spin from its distribution given those that were eliminated after it, for all states together. */
final class BackwardSampler implements BackwardPass.Visitor {
    private final BucketElimination buckets;
    private final BoltzmannSums sums;
    private final PackedStates states;
    private final List<SplittableRandom> streams;
    private final Execution execution;

    BackwardSampler(
            BucketElimination buckets,
            BoltzmannSums sums,
            PackedStates states,
            SplittableRandom random,
            Execution execution) {
        this.buckets = buckets;
        this.sums = sums;
        this.states = states;
        streams = StateBlocks.streams(states.count(), random);
        this.execution = execution;
    }

    @Override
    public void visit(BucketTable table, Contraction step) {
        if (!step.sums()) {
            return;
        }
        OperandEntries entries = new OperandEntries(buckets, table, step);
        StateBlocks.forEach(states.count(), execution, (block, from, to) -> {
            SplittableRandom random = streams.get(block);
            for (int state = from; state < to; state++) {
                long both = entries.of(states, state);
                double odds = sums.oddsOfDown(OperandEntries.left(both), OperandEntries.right(both));
                states.set(state, entries.summedSpin(), random.nextDouble() < BoltzmannSums.probability(odds) ? 1 : 0);
            }
        });
    }
}
