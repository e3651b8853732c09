package org.spindos.cpu;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spindos.api.Step;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.Schedule;

/** Sweeps a tile of 512 replicas, batch by batch: draws the thresholds, finds the gains, and flips. */
final class VectorKernel implements Kernel {
    private final EnergyCounter counter;
    private final int[] allSites;
    private final int toComplement;
    private final CostCounter costs = new CostCounter();
    private final UndecidedLanes undecided;
    private SweepPlan plan;
    private Thresholds thresholds;
    private long[] memory;

    private VectorKernel(int spins, SweepPlan plan, EnergyCounter counter) {
        this.plan = plan;
        this.counter = counter;
        allSites = IntStream.range(0, spins).toArray();
        toComplement = Arena.toComplement(spins);
        undecided = new UndecidedLanes(spins);
        thresholds = new Thresholds(plan, spins);
        memory = Arena.grow(new long[0], plan.arenaLength);
    }

    /** Returns a source of kernels that share the instance's tables. */
    static Supplier<Kernel> factory(Instance instance) {
        SweepPlan plan = new SweepPlan(new Schedule(instance));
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
            thresholds = new Thresholds(plan, allSites.length);
            memory = Arena.grow(memory, plan.arenaLength);
        }
        costs.clear(memory);
        thresholds.prepare(step, stepKey, first);
        if (plan.hasSums) {
            Adders.complement(memory, allSites, toComplement);
        }
    }

    @Override
    public void sweep(int sweep, boolean heatBath, boolean countsCosts) {
        thresholds.startSweep(sweep, heatBath);
        for (Batch batch : plan.batches) {
            long[] planes = thresholds.draw(batch, memory);
            if (batch instanceof UnitBatch units) {
                flipUnits(units, planes, heatBath, countsCosts);
            } else {
                flipSums((SumBatch) batch, planes);
            }
        }
    }

    @Override
    public void measure(long[] energies) {
        counter.measure(memory, energies);
    }

    private void flipUnits(UnitBatch batch, long[] planes, boolean heatBath, boolean countsCosts) {
        boolean hasFour = batch.shape.kind() == Shape.Kind.FOUR_UNITS;
        if (heatBath || countsCosts) {
            if (hasFour) {
                UnitFlips.four(memory, batch, planes, thresholds.places);
            } else {
                UnitFlips.six(memory, batch, planes, thresholds.places);
            }
        } else if (hasFour) {
            UnitFlips.fourByMetropolis(memory, batch, planes, thresholds.places);
        } else {
            UnitFlips.sixByMetropolis(memory, batch, planes, thresholds.places);
        }
        if (countsCosts) {
            costs.count(memory, batch);
        }
        if (plan.hasSums) {
            Adders.complement(memory, batch.indices, toComplement);
        }
    }

    private void flipSums(SumBatch batch, long[] planes) {
        Adders.countSevens(memory, batch.counterInputs, batch.firstCounterRow);
        Adders.countThrees(memory, batch.adderInputs, batch.firstAdderRow);
        if (batch.shape.kind() == Shape.Kind.NARROW) {
            SumFlips.narrow(memory, batch, planes, thresholds.places, toComplement);
        } else {
            SumFlips.wide(memory, batch, planes, thresholds.places, toComplement);
            undecided.settle(memory, batch, thresholds);
        }
    }
}
