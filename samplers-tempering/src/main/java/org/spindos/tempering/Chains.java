package org.spindos.tempering;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;
import org.spindos.sampling.Snapshot;
import org.spindos.sampling.histogram.Jackknife;

/** The chains of H or of -H. Replica {@code m * chains + c} is the one that chain c has at temperature m. */
final class Chains implements AutoCloseable {
    private static final int SWEEP_SEEDS = 3;
    private static final int SWAP_SEEDS = 5;

    final Side side;
    final Temperatures temperatures;
    final ChainRecorder recorder;
    final Optional<Relaxation> relaxation;
    private final RunContext context;
    private final int count;
    private final int sweeps;
    private final Population population;
    private final double[] blockBetas;
    private final int stratum;

    /** Of the jackknife blocks, at each temperature. */
    private final List<List<Integer>> bounds;
    /** By the warmer temperature of a pair, the swaps offered and then those made. */
    private double[] swaps;
    /** Which walker each replica is. A walker is named by the replica as which it began. */
    private int[] walkers;

    private long steps;
    private long warmUpSteps;

    private Chains(RunContext context, Side side, Temperatures temperatures, int sweeps, Population population) {
        this.context = context;
        count = count(context);
        this.side = side;
        this.temperatures = temperatures;
        this.sweeps = sweeps;
        this.population = population;
        recorder = new ChainRecorder(temperatures, count, context.grid(), context.uncancellable());
        boolean random = context.parameters().get(ParallelTempering.SWAPS) == ParallelTempering.Swaps.RANDOM;
        relaxation = random
                ? Optional.of(new Relaxation(count, temperatures.size() - temperatures.helpers()))
                : Optional.empty();
        blockBetas = IntStream.range(0, population.size() / Population.BLOCK)
                .mapToDouble(block -> temperatures.beta(block * Population.BLOCK / count))
                .toArray();
        stratum = stratum(context);
        bounds = IntStream.range(0, temperatures.size())
                .mapToObj(m -> List.copyOf(IntStream.rangeClosed(0, Jackknife.BLOCKS)
                        .mapToObj(b -> m * count + b * (count / Jackknife.BLOCKS))
                        .toList()))
                .toList();
        swaps = new double[2 * temperatures.size()];
        walkers = IntStream.range(0, population.size()).toArray();
    }

    static Chains start(RunContext context, Side side, Temperatures temperatures, int sweeps) {
        int count = count(context);
        Instance hamiltonian = side.of(context.instance());
        long size = (long) temperatures.size() * count;
        Execution share = context.uncancellable()
                .withMemory(context.uncancellable().memory() / context.sides().size());
        if (size > context.capacity(share)) {
            throw new RefusedException(count + " chains of " + temperatures.size()
                    + " temperatures do not fit in memory; use fewer of either");
        }
        return new Chains(
                context,
                side,
                temperatures,
                sweeps,
                context.backend()
                        .populate(
                                hamiltonian,
                                (int) size,
                                context.seed(SWEEP_SEEDS, side.sign()),
                                context.uncancellable()));
    }

    static Chains read(RunContext context, Side side, Temperatures temperatures, int sweeps, DataInput in)
            throws IOException {
        Chains chains = new Chains(
                context,
                side,
                temperatures,
                sweeps,
                context.backend()
                        .restore(
                                side.of(context.instance()),
                                in,
                                context.seed(SWEEP_SEEDS, side.sign()),
                                context.uncancellable()));
        chains.steps = in.readLong();
        chains.warmUpSteps = in.readLong();
        chains.swaps = CheckpointData.readDoubles(in);
        chains.walkers = CheckpointData.readInts(in);
        chains.recorder.read(in);
        if (chains.relaxation.isPresent()) {
            chains.relaxation.get().read(in);
        }
        return chains;
    }

    /** Returns the number of chains. Overlaps need two strata at each temperature. */
    static int count(RunContext context) {
        return Math.max(
                context.parameters().get(ParallelTempering.CHAINS),
                context.observer().formsPairs() ? 2 * Population.BLOCK : 0);
    }

    /** Returns the largest stratum that lies within one temperature, so that the partners of a swap never share one. */
    static int stratum(RunContext context) {
        return count(context) % ((context.observer().formsPairs() ? 2 : 1) * Step.MAX_STRATUM) == 0
                ? Step.MAX_STRATUM
                : Population.BLOCK;
    }

    void write(DataOutput out) throws IOException {
        population.save(out);
        out.writeLong(steps);
        out.writeLong(warmUpSteps);
        CheckpointData.write(out, swaps);
        CheckpointData.write(out, walkers);
        recorder.write(out);
        if (relaxation.isPresent()) {
            relaxation.get().write(out);
        }
    }

    int sweeps() {
        return sweeps;
    }

    long warmUpSweeps() {
        return warmUpSteps * sweeps;
    }

    /** Returns the share of the swaps with the next warmer temperature that passed; NaN if none was offered. */
    double swapRate(int index) {
        return index == 0 ? Double.NaN : swaps[2 * index - 1] / swaps[2 * index - 2];
    }

    /** Swaps and sweeps without measuring. */
    void warmUp(int count) {
        warmUpSteps += count;
        for (int k = 0; k < count; k++) {
            context.advance(population, nextStep());
        }
    }

    /** Swaps, sweeps, and adds the energies to the earlier or the later half of the measurements. */
    void measure(int count, int half) {
        for (int k = 0; k < count; k++) {
            recorder.take(context.advance(population, recorder.request(nextStep())), population);
            relaxation.ifPresent(walk -> walk.add(positions()));
            for (int m = 0; side == Side.LOWER && m < temperatures.size(); m++) {
                context.show(new Snapshot(temperatures.beta(m), population, bounds.get(m), stratum, sweeps));
            }
        }
        recorder.file(half);
    }

    @Override
    public void close() {
        population.close();
    }

    private Step nextStep() {
        long key = Numerics.hash(context.seed(SWAP_SEEDS, side.sign()), ++steps);
        int[] parents = IntStream.range(0, population.size()).toArray();
        long[] energies = population.energies();
        for (int m = temperatures.helpers(); m + 1 < temperatures.size(); m++) {
            double gap = temperatures.beta(m + 1) - temperatures.beta(m);
            for (int c = 0; c < count; c++) {
                int warm = m * count + c;
                if (((m + (relaxation.isPresent() ? Numerics.hash(~key, c) : steps)) & 1) == 0) {
                    double climb = gap * (double) (energies[warm] - energies[warm + count]);
                    swaps[2 * m]++;
                    if (climb <= 0 || (double) (Numerics.hash(key, warm) >>> 11) * 0x1p-53 < Numerics.decay(climb)) {
                        swaps[2 * m + 1]++;
                        swap(parents, warm);
                        swap(walkers, warm);
                    }
                }
            }
        }
        return Step.of(parents, blockBetas, UpdateRule.MIXED, sweeps).withStrata(stratum);
    }

    private void swap(int[] byReplica, int warm) {
        int kept = byReplica[warm];
        byReplica[warm] = byReplica[warm + count];
        byReplica[warm + count] = kept;
    }

    /** Returns the temperature of each walker that swaps, counted from the first such. */
    private int[] positions() {
        int first = temperatures.helpers() * count;
        int[] positions = new int[walkers.length - first];
        for (int replica = first; replica < walkers.length; replica++) {
            positions[walkers[replica] - first] = (replica - first) / count;
        }
        return positions;
    }
}
