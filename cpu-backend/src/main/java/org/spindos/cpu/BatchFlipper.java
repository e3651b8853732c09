package org.spindos.cpu;

import org.spindos.api.Step;

/** Updates the batches of a plan in an arena of its own: draws the thresholds, finds the gains, and flips. */
final class BatchFlipper {
    /** The longs from a row to its complement, or 0 if the plan keeps none. */
    final int toComplement;

    private final int drawsPerSweep;
    private final UndecidedLanes undecided;
    private SweepPlan plan;
    private Thresholds thresholds;
    private long[] memory;

    BatchFlipper(SweepPlan plan, int drawsPerSweep) {
        this.plan = plan;
        this.drawsPerSweep = drawsPerSweep;
        toComplement = plan.hasSums ? Arena.toComplement(plan.rows) : 0;
        undecided = new UndecidedLanes(plan.rows);
        thresholds = new Thresholds(plan, drawsPerSweep);
        memory = Arena.grow(new long[0], plan.arenaLength);
    }

    SweepPlan plan() {
        return plan;
    }

    long[] memory() {
        return memory;
    }

    /** Takes on a step, which may change the plan and the memory. */
    void prepare(Step step, long key, int first) {
        // Weights that nearly cancel, such as +-1 with a weak field, need more digits as the temperature falls.
        if (undecided.haveGrownTooMany() && plan.finer() != plan) {
            plan = plan.finer();
            thresholds = new Thresholds(plan, drawsPerSweep);
            memory = Arena.grow(memory, plan.arenaLength);
        }
        thresholds.prepare(step, key, first);
    }

    void startSweep(int sweep, boolean heatBath) {
        thresholds.startSweep(sweep, heatBath);
    }

    /** On request, leaves the numbers of broken bonds in {@link Arena#BONDS}. */
    void flipUnits(UnitBatch batch, boolean heatBath, boolean records) {
        long[] planes = thresholds.draw(batch, heatBath ? batch.shape.planes() : 2, memory);
        if (batch.shape.kind() == SiteShape.Kind.FOUR_UNITS) {
            UnitFlips.four(memory, batch, planes, heatBath, records);
        } else {
            UnitFlips.six(memory, batch, planes, heatBath, records);
        }
        if (plan.hasSums) {
            Adders.complement(memory, batch.rows, toComplement);
        }
    }

    void flipSums(SumBatch batch) {
        long[] planes = thresholds.draw(batch, batch.shape.planes(), memory);
        countLongColumns(batch);
        Adders.countSevens(memory, batch.counterInputs, batch.firstCounterRow);
        Adders.countThrees(memory, batch.adderInputs, batch.firstAdderRow);
        if (batch.shape.kind() == SiteShape.Kind.NARROW) {
            SumFlips.narrow(memory, batch, planes, toComplement);
        } else {
            SumFlips.wide(memory, batch, planes, toComplement);
            undecided.settle(memory, batch, thresholds);
        }
    }

    private void countLongColumns(SumBatch batch) {
        for (int k = 0, from = 0; k < batch.longEnds.length; from = batch.longEnds[k++]) {
            int row = batch.firstLongRow + k * Counters.DIGITS * Arena.ROW;
            for (int v = 0; v < Arena.ROW; v += Arena.VECTOR) {
                Adders.countMany(memory, batch.longInputs, from, batch.longEnds[k], row, v);
            }
        }
    }
}
