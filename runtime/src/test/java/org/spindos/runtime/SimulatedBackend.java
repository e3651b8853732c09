package org.spindos.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToLongFunction;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** A back end whose steps only move a clock, and which a test can make fail. */
final class SimulatedBackend implements SweepBackend {
    /** The seed of a speed trial. */
    private static final long TRIAL_SEED = 0;

    /** For {@code opencl}, the GPUs. */
    final List<SweepBackend> gpus = new ArrayList<>();

    int capacity = Integer.MAX_VALUE;
    long energy;
    Runnable onPopulate = () -> {};
    Runnable onStepOfJob = () -> {};
    int stepsOfTrials;
    int stepsOfJobs;
    boolean hasLoadedDriver;

    private final String name;
    private final AtomicLong clock;
    private final IntToLongFunction nanosOfSize;

    SimulatedBackend(String name, AtomicLong clock, IntToLongFunction nanosOfSize) {
        this.name = name;
        this.clock = clock;
        this.nanosOfSize = nanosOfSize;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return name;
    }

    @Override
    public boolean usesDevices() {
        return name.equals("opencl");
    }

    @Override
    public int priority() {
        hasLoadedDriver = true;
        return usesDevices() ? 20 : 10;
    }

    @Override
    public List<SweepBackend> automaticDevices() {
        hasLoadedDriver = true;
        return gpus;
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        return capacity;
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        onPopulate.run();
        return new Replicas(size, seed == TRIAL_SEED);
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) throws IOException {
        in.readLong();
        return populate(instance, in.readInt(), seed, execution);
    }

    private final class Replicas implements Population {
        private final int size;
        private final boolean isTrial;

        Replicas(int size, boolean isTrial) {
            this.size = size;
            this.isTrial = isTrial;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public long[] energies() {
            return new long[] {energy};
        }

        @Override
        public State state(int replica) {
            return State.of(1, 1);
        }

        @Override
        public Outcome advance(Step step) {
            if (isTrial) {
                stepsOfTrials++;
            } else {
                onStepOfJob.run();
                stepsOfJobs++;
            }
            clock.addAndGet(nanosOfSize.applyAsLong(size));
            return new Outcome(List.of(), List.of(), state(0), 0);
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeLong(0);
            out.writeInt(size);
        }

        @Override
        public void close() {}
    }
}
