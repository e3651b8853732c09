package org.spindos.gpu;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.model.State;
import org.spindos.sweeps.internal.Streams;

/** A population on an OpenCL device, in two generations: each step reads the one and writes the other, shard by shard. */
final class DevicePopulation implements Population {
    /** Keeps the queue of a small population short, so that a cancellation is seen soon. */
    private static final int SWEEPS_PER_WAIT = 16;

    private final CheckedDevice device;
    private final Cancellation cancellation;
    private final CommandQueue queue;
    private final Layout layout;
    private final long seed;
    private final WorkingShard working;
    private final DeviceHistograms histograms;
    private final Sweeper sweeper;
    private final EnergyMeter meter;
    private Generation current;
    private Generation next;
    private long[] energies;
    private long steps;

    private interface Start<E extends Exception> {
        void fill(DevicePopulation population) throws E;
    }

    private DevicePopulation(
            CheckedDevice device, CommandQueue queue, Layout layout, int size, long seed, Cancellation cancellation) {
        this.device = device;
        this.cancellation = cancellation;
        this.queue = queue;
        this.layout = layout;
        this.seed = seed;
        working = new WorkingShard(queue, layout);
        histograms = new DeviceHistograms(queue, layout);
        sweeper = new Sweeper(queue, layout, working.spins, histograms.groupEnds);
        meter = new EnergyMeter(queue, layout, working.spins, histograms.log);
        current = new Generation(queue, layout);
        next = new Generation(queue, layout);
        energies = new long[size];
        current.resize(size);
    }

    static Population random(CheckedDevice device, Layout layout, int size, long seed, Execution execution) {
        return DevicePopulation.<RuntimeException>open(
                device,
                layout,
                size,
                seed,
                execution,
                population -> population.measureAll(shard -> {
                    population.working.randomise(shard, Streams.stepKey(seed, 0));
                    population.working.store(shard, population.current);
                }));
    }

    static Population restore(CheckedDevice device, Layout layout, DataInput in, long seed, Execution execution)
            throws IOException {
        long steps = in.readLong();
        return open(device, layout, in.readInt(), seed, execution, population -> {
            population.steps = steps;
            population.current.read(in);
            population.measureAll(shard -> population.working.gather(shard, replica -> replica, population.current));
        });
    }

    /** Releases the device's memory again unless the population comes to be. */
    private static <E extends Exception> Population open(
            CheckedDevice device, Layout layout, int size, long seed, Execution execution, Start<E> start) throws E {
        layout.requireRoom(size, SpinBlocks.none());
        CommandQueue queue = new CommandQueue(device.program(), execution.cancellation());
        boolean isReady = false;
        try {
            DevicePopulation population =
                    new DevicePopulation(device, queue, layout, size, seed, execution.cancellation());
            device.require(population.sweeper.spinChecks(), execution.cancellation());
            start.fill(population);
            isReady = true;
            return population;
        } finally {
            if (!isReady) {
                queue.close();
            }
        }
    }

    @Override
    public int size() {
        return energies.length;
    }

    @Override
    public long[] energies() {
        return energies;
    }

    @Override
    public State state(int replica) {
        return current.state(Objects.checkIndex(replica, size()));
    }

    @Override
    public Outcome advance(Step step) {
        layout.requireRoom(step.size(), step.blockFlips());
        queue.finishOrCancel();
        long[] nextEnergies = new long[step.size()];
        next.resize(step.size());
        histograms.begin(step, next.shards().get(0));
        long key = Streams.stepKey(seed, steps + 1);
        sweeper.begin(step, key);
        device.require(sweeper.blockChecks(), cancellation);
        meter.begin(next.shards().get(0));
        for (Layout.Shard shard : next.shards()) {
            sweeper.begin(step, shard);
            working.gather(shard, step::parent, current);
            sweep(shard, step, key);
            working.store(shard, next);
            meter.receive(shard, nextEnergies);
        }
        Sweeper.Counts counts = sweeper.collect(step);
        Outcome outcome = new Outcome(
                histograms.collect(), counts.costs(), checkedLowestState(nextEnergies), counts.acceptance());
        Generation previous = current;
        current = next;
        next = previous;
        energies = nextEnergies;
        steps++;
        return outcome;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(steps);
        out.writeInt(size());
        current.write(out);
    }

    @Override
    public void close() {
        queue.close();
        energies = new long[0];
    }

    /** Catches some of the faults that a small run does not show, at the cost of one energy on the host. */
    private State checkedLowestState(long[] lastEnergies) {
        EnergyMeter.Lowest lowest = meter.lowest();
        if (layout.instance.units(lowest.state()) != lowest.units()) {
            throw device.reject("the best state of a step does not have the energy that the device gave for it");
        }
        if (Arrays.stream(lastEnergies).min().orElseThrow() < lowest.units()) {
            throw device.reject("a replica lies below the best state of its step");
        }
        return lowest.state();
    }

    private void sweep(Layout.Shard shard, Step step, long key) {
        int pages = 0;
        for (int sweep = 0; sweep < step.sweeps(); sweep++) {
            sweeper.sweep(shard, step, key, sweep);
            boolean isLast = sweep == step.sweeps() - 1;
            if (step.isMeasured(sweep)) {
                meter.measure(shard, pages++);
            } else if (isLast) {
                meter.measure(shard, EnergyMeter.UNLOGGED);
            }
            if (isLast || sweep % SWEEPS_PER_WAIT == SWEEPS_PER_WAIT - 1) {
                queue.finishOrCancel();
            }
            if (pages == Layout.LOG_PAGES || (isLast && pages > 0)) {
                histograms.count(shard, pages);
                pages = 0;
            }
        }
    }

    /** Finds the energies of the states that a loader puts on the working shard. */
    private void measureAll(Consumer<Layout.Shard> loader) {
        meter.begin(current.shards().get(0));
        for (Layout.Shard shard : current.shards()) {
            loader.accept(shard);
            meter.measure(shard, EnergyMeter.UNLOGGED);
            meter.receive(shard, energies);
        }
    }
}
