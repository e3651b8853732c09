package org.spindos.cpu;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Step;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.SweepOrder;

/** Sweeps a tile of 512 replicas, batch by batch. */
final class VectorKernel implements Kernel {
    private final EnergyCounter counter;
    private final LatestBlocks<BlockPlan> blockPlans;
    private final int[] allRows;
    private final CostCounter costs = new CostCounter();
    private final BatchFlipper spins;
    private @Nullable BlockFlipper blocks;

    private VectorKernel(SweepPlan plan, LatestBlocks<BlockPlan> blockPlans, EnergyCounter counter) {
        this.counter = counter;
        this.blockPlans = blockPlans;
        allRows = IntStream.range(0, plan.rows).map(Arena::row).toArray();
        spins = new BatchFlipper(plan, plan.rows);
    }

    /** Returns a source of kernels that share the instance's tables. */
    static Supplier<Kernel> factory(Instance instance) {
        SweepPlan plan = new SweepPlan(new SweepOrder(instance).classes, instance.spins());
        LatestBlocks<BlockPlan> blockPlans =
                new LatestBlocks<>(blocks -> new BlockPlan(new BlockOrder(instance, blocks)));
        EnergyCounter counter = new EnergyCounter(instance);
        return () -> new VectorKernel(plan, blockPlans, counter);
    }

    @Override
    public int words() {
        return Arena.ROW;
    }

    @Override
    public long[] memory() {
        return spins.memory();
    }

    @Override
    public int origin() {
        return Arena.SPINS;
    }

    @Override
    public void transpose(int block) {
        Transposer.transpose(memory(), Arena.row(block * Long.SIZE), Long.SIZE);
    }

    @Override
    public void addCosts(int from, int to, long[] counts) {
        costs.addTo(memory(), counts, from, to);
    }

    @Override
    public void prepare(Step step, long stepKey, int first) {
        spins.prepare(step, stepKey, first);
        costs.clear(memory());
        if (spins.plan().hasSums) {
            Adders.complement(memory(), allRows, spins.toComplement);
        }
        if (step.blockFlips().isEmpty()) {
            blocks = null;
            return;
        }
        BlockPlan plan = blockPlans.tablesOf(step.blockFlips());
        if (blocks == null || blocks.plan != plan) {
            blocks = new BlockFlipper(plan);
        }
        blocks.prepare(step, stepKey, first);
    }

    @Override
    public void flipBlocks(int sweep, boolean heatBath) {
        if (blocks != null) {
            blocks.flip(spins, sweep, heatBath);
        }
    }

    @Override
    public void sweep(int sweep, boolean heatBath, boolean countsCosts) {
        spins.startSweep(sweep, heatBath);
        for (Batch batch : spins.plan().batches) {
            if (batch instanceof UnitBatch units) {
                spins.flipUnits(units, heatBath, countsCosts);
                if (countsCosts) {
                    costs.count(memory(), units);
                }
            } else {
                spins.flipSums((SumBatch) batch);
            }
        }
    }

    @Override
    public void measure(long[] energies) {
        counter.measure(memory(), energies);
    }
}
