package org.spindos.cpu;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Schedule;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.Streams;

/** Sweeps a tile one vector wide, handing each group of sites to the cheapest loop that its weights allow. */
final class VectorKernel implements Kernel {
    private final Group[][] chunks;
    private final EnergyCounter counter;
    private final int spins;
    private final long[] memory;
    private final DigitTable table;
    private final WideFlips wide = new WideFlips();
    private final CostCounter costs;
    private boolean countsCosts;

    private VectorKernel(Instance instance, int maxNarrow, Group[][] chunks, EnergyCounter counter) {
        this.chunks = chunks;
        this.counter = counter;
        spins = instance.spins();
        int tableStart = Arena.row(Pages.blocks(instance) * Long.SIZE);
        memory = Arena.allocate(tableStart + DigitTable.length(maxNarrow));
        table = new DigitTable(memory, tableStart, maxNarrow);
        costs = new CostCounter(memory);
    }

    /** Returns a source of kernels that share the instance's tables. */
    static Supplier<Kernel> factory(Instance instance) {
        Schedule schedule = new Schedule(instance);
        Group[][] chunks = schedule.chunks.stream().map(VectorKernel::groups).toArray(Group[][]::new);
        EnergyCounter counter = new EnergyCounter(instance);
        return () -> new VectorKernel(instance, schedule.maxNarrow, chunks, counter);
    }

    @Override
    public int words() {
        return Arena.WORDS;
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
        costs.addTo(counts, from, to);
    }

    @Override
    public void prepare(long[] keys, double[] betas, boolean counting) {
        countsCosts = counting;
        costs.clear();
        System.arraycopy(keys, 0, memory, Arena.KEYS, Arena.WORDS);
        table.prepare(betas);
        wide.prepare(betas);
    }

    @Override
    public void sweep(int sweep, boolean heatBath) {
        for (int c = 0; c < chunks.length; c++) {
            Acceptance.seed(memory, Streams.chunkIndex(sweep, chunks.length, c));
            int sites = 0;
            for (Group group : chunks[c]) {
                update(group, sweep, heatBath, countsCosts ? Arena.BONDS + sites * Arena.WORDS : UnitFlips.UNRECORDED);
                sites += group.size;
            }
            if (countsCosts && chunks[c][0].kind.hasUnitWeights()) {
                costs.countChunk(chunks[c][0], sites);
            }
        }
    }

    @Override
    public void measure(long[] energies) {
        counter.measure(memory, energies);
    }

    private void update(Group group, int sweep, boolean heatBath, int record) {
        if (group.kind != Site.Kind.WIDE) {
            Acceptance.draw(memory, group, table, heatBath);
            Acceptance.settleTrouble(memory, group, table, sweep, spins, heatBath);
        }
        switch (group.kind) {
            case FOUR_UNITS -> UnitFlips.four(memory, group, heatBath, record);
            case SIX_UNITS -> UnitFlips.six(memory, group, heatBath, record);
            case SMALL, MEDIUM -> IntegerFlips.flip(memory, group, heatBath);
            case WIDE -> wide.flip(memory, group, heatBath);
        }
    }

    private static Group[] groups(List<Site> chunk) {
        return IntStream.iterate(0, from -> from < chunk.size(), from -> from + Odds.GROUP)
                .mapToObj(from -> new Group(chunk.subList(from, Math.min(chunk.size(), from + Odds.GROUP))))
                .toArray(Group[]::new);
    }
}
