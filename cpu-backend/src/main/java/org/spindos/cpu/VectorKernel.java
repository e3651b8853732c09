package org.spindos.cpu;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spindos.api.Step;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.SweepOrder;

/** Sweeps a tile of 512 replicas, batch by batch: draws the thresholds, finds the gains, and flips. */
final class VectorKernel implements Kernel {
    private final EnergyCounter counter;
    private final int[] allRows;
    private final int toComplement;
    private final CostCounter costs = new CostCounter();
    private final UndecidedLanes undecided;
    private SweepPlan plan;
    private Thresholds thresholds;
    private long[] memory;

    private VectorKernel(int spins, SweepPlan plan, EnergyCounter counter) {
        this.plan = plan;
        this.counter = counter;
        allRows = IntStream.range(0, spins).map(Arena::row).toArray();
        toComplement = Arena.toComplement(spins);
        undecided = new UndecidedLanes(spins);
        thresholds = new Thresholds(plan, spins);
        memory = Arena.grow(new long[0], plan.arenaLength);
    }

    /** Returns a source of kernels that share the instance's tables. */
    static Supplier<Kernel> factory(Instance instance) {
        SweepPlan plan = new SweepPlan(new SweepOrder(instance));
        EnergyCounter counter = new EnergyCounter(instance);
        return () -> new VectorKernel(instance.spins(), plan, counter);
    }

    @Override
    public int words() {
        return Arena.ROW;
    }

    @Override
    public long[] memory() {
        return memory;
    }

    @Override
    public int origin() {
        return Arena.SPINS;
    }

    @Override
    public void transpose(int block) {
        Transposer.transpose(memory, Arena.row(block * Long.SIZE), Long.SIZE);
    }

    @Override
    public void addCosts(int from, int to, long[] counts) {
        costs.addTo(memory, counts, from, to);
    }

    @Override
    public void prepare(Step step, long stepKey, int first) {
        // Weights that nearly cancel, such as +-1 with a weak field, need more digits as the temperature falls.
        if (undecided.haveGrownTooMany() && plan.finer() != plan) {
            plan = plan.finer();
            thresholds = new Thresholds(plan, allRows.length);
            memory = Arena.grow(memory, plan.arenaLength);
        }
        costs.clear(memory);
        thresholds.prepare(step, stepKey, first);
        if (plan.hasSums) {
            Adders.complement(memory, allRows, toComplement);
        }
    }

    @Override
    public void sweep(int sweep, boolean heatBath, boolean countsCosts) {
        thresholds.startSweep(sweep, heatBath);
        for (Batch batch : plan.batches) {
            if (batch instanceof UnitBatch units) {
                flipUnits(units, heatBath, countsCosts);
            } else {
                flipSums((SumBatch) batch);
            }
        }
    }

    @Override
    public void measure(long[] energies) {
        counter.measure(memory, energies);
    }

    private void flipUnits(UnitBatch batch, boolean heatBath, boolean countsCosts) {
        long[] planes = thresholds.draw(batch, heatBath ? batch.shape.planes() : 2, memory);
        if (batch.shape.kind() == SiteShape.Kind.FOUR_UNITS) {
            UnitFlips.four(memory, batch, planes, heatBath, countsCosts);
        } else {
            UnitFlips.six(memory, batch, planes, heatBath, countsCosts);
        }
        if (countsCosts) {
            costs.count(memory, batch);
        }
        if (plan.hasSums) {
            Adders.complement(memory, batch.rows, toComplement);
        }
    }

    private void flipSums(SumBatch batch) {
        long[] planes = thresholds.draw(batch, batch.shape.planes(), memory);
        Adders.countSevens(memory, batch.counterInputs, batch.firstCounterRow);
        Adders.countThrees(memory, batch.adderInputs, batch.firstAdderRow);
        if (batch.shape.kind() == SiteShape.Kind.NARROW) {
            SumFlips.narrow(memory, batch, planes, toComplement);
        } else {
            SumFlips.wide(memory, batch, planes, toComplement);
            undecided.settle(memory, batch, thresholds);
        }
    }
}
