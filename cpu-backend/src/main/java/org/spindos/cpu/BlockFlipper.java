package org.spindos.cpu;

import org.spindos.api.Step;
import org.spindos.sweeps.internal.Streams;

/** Takes one thread's tile through the rounds of a {@link BlockPlan}. */
final class BlockFlipper {
    final BlockPlan plan;
    private final BatchFlipper sites;

    BlockFlipper(BlockPlan plan) {
        this.plan = plan;
        sites = new BatchFlipper(plan.sites, plan.source.count());
    }

    void prepare(Step step, long stepKey, int first) {
        sites.prepare(step, Streams.blockKey(stepKey), first);
    }

    void flip(BatchFlipper spins, int sweep, boolean heatBath) {
        sites.startSweep(sweep, heatBath);
        for (int round = 0; round < plan.products.size(); round++) {
            BlockRows.multiply(spins.memory(), plan.products.get(round), sites.memory(), sites.toComplement);
            for (Batch batch : sites.plan().byClass.get(round)) {
                if (batch instanceof UnitBatch units) {
                    sites.flipUnits(units, heatBath, false);
                } else {
                    sites.flipSums((SumBatch) batch);
                }
            }
            BlockRows.flipMembers(sites.memory(), plan.members.get(round), spins.memory(), spins.toComplement);
        }
    }
}
