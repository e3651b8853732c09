package org.spindos.tempering;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Side;
import org.spindos.estimators.internal.Storage;
import org.spindos.model.Instance;

/** The chains of H or of -H. Replica {@code m * chains + c} is the one that chain c has at temperature m. */
final class Chains implements AutoCloseable {
    final Side side;
    final Temperatures temperatures;
    final Recorder recorder;
    final Optional<Relaxation> relaxation;
    private final Job job;
    private final int sweeps;
    private final Population population;
    private final double[] blockBetas;
    /** By the warmer temperature of a pair, the swaps offered and then those made. */
    private double[] swaps;
    /** Which walker each replica is. A walker is named by the replica as which it began. */
    private int[] walkers;

    private long steps;
    private long warmUpSteps;

    private Chains(Job job, Side side, Temperatures temperatures, int sweeps, Population population) {
        this.job = job;
        this.side = side;
        this.temperatures = temperatures;
        this.sweeps = sweeps;
        this.population = population;
        recorder = new Recorder(temperatures, job.chains, job.grid, job.steady);
        boolean random = job.parameters.get(ParallelTempering.SWAPS) == ParallelTempering.Swaps.RANDOM;
        relaxation = random
                ? Optional.of(new Relaxation(job.chains, temperatures.size() - temperatures.helpers()))
                : Optional.empty();
        blockBetas = IntStream.range(0, population.size() / Population.BLOCK)
                .mapToDouble(block -> temperatures.beta(block * Population.BLOCK / job.chains))
                .toArray();
        swaps = new double[2 * temperatures.size()];
        walkers = IntStream.range(0, population.size()).toArray();
    }

    static Chains start(Job job, Side side, Temperatures temperatures, int sweeps) {
        Instance hamiltonian = side.of(job.instance);
        long size = (long) temperatures.size() * job.chains;
        Execution share = job.steady.withMemory(job.steady.memory() / job.sides.size());
        if (size > job.sampling.backend().capacity(hamiltonian, share)) {
            throw new RefusedException(job.chains + " chains of " + temperatures.size()
                    + " temperatures do not fit in memory; use fewer of either");
        }
        return new Chains(
                job,
                side,
                temperatures,
                sweeps,
                job.sampling.backend().populate(hamiltonian, (int) size, job.seed(side, 0), job.steady));
    }

    static Chains read(Job job, Side side, Temperatures temperatures, int sweeps, DataInput in) throws IOException {
        Chains chains = new Chains(
                job,
                side,
                temperatures,
                sweeps,
                job.sampling.backend().restore(side.of(job.instance), in, job.seed(side, 0), job.steady));
        chains.steps = in.readLong();
        chains.warmUpSteps = in.readLong();
        chains.swaps = Storage.readDoubles(in);
        chains.walkers = Storage.readInts(in);
        chains.recorder.read(in);
        if (chains.relaxation.isPresent()) {
            chains.relaxation.get().read(in);
        }
        return chains;
    }

    void write(DataOutput out) throws IOException {
        population.save(out);
        out.writeLong(steps);
        out.writeLong(warmUpSteps);
        Storage.write(out, swaps);
        Storage.write(out, walkers);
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
            job.advance(population, nextStep());
        }
    }

    /** Swaps, sweeps, and adds the energies to the earlier or the later half of the measurements. */
    void measure(int count, int half) {
        for (int k = 0; k < count; k++) {
            recorder.take(job.advance(population, recorder.request(nextStep())), population);
            relaxation.ifPresent(walk -> walk.add(positions()));
        }
        recorder.file(half);
    }

    @Override
    public void close() {
        population.close();
    }

    private Step nextStep() {
        long key = Numerics.hash(job.seed(side, 2), ++steps);
        int[] parents = IntStream.range(0, population.size()).toArray();
        long[] energies = population.energies();
        for (int m = temperatures.helpers(); m + 1 < temperatures.size(); m++) {
            double gap = temperatures.beta(m + 1) - temperatures.beta(m);
            for (int c = 0; c < job.chains; c++) {
                int warm = m * job.chains + c;
                if (((m + (relaxation.isPresent() ? Numerics.hash(~key, c) : steps)) & 1) == 0) {
                    double climb = gap * (double) (energies[warm] - energies[warm + job.chains]);
                    swaps[2 * m]++;
                    if (climb <= 0 || (double) (Numerics.hash(key, warm) >>> 11) * 0x1p-53 < Numerics.decay(climb)) {
                        swaps[2 * m + 1]++;
                        swap(parents, warm);
                        swap(walkers, warm);
                    }
                }
            }
        }
        return Step.of(parents, blockBetas, UpdateRule.MIXED, sweeps).withStrata(job.stratum());
    }

    private void swap(int[] byReplica, int warm) {
        int kept = byReplica[warm];
        byReplica[warm] = byReplica[warm + job.chains];
        byReplica[warm + job.chains] = kept;
    }

    /** Returns the temperature of each walker that swaps, counted from the first such. */
    private int[] positions() {
        int first = temperatures.helpers() * job.chains;
        int[] positions = new int[walkers.length - first];
        for (int replica = first; replica < walkers.length; replica++) {
            positions[walkers[replica] - first] = (replica - first) / job.chains;
        }
        return positions;
    }
}
