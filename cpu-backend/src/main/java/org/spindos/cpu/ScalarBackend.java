package org.spindos.cpu;

import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

/** The plain reference: one spin of one replica at a time. It runs on any JVM. */
public final class ScalarBackend implements SweepBackend {
    public ScalarBackend() {}

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public String description() {
        return "Plain reference that gives the numbers of 'vector', far more slowly";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        return CpuPopulation.capacity(instance, execution);
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        CpuPopulation.requireRoom(instance, size, execution);
        Schedule schedule = new Schedule(instance);
        return new CpuPopulation(instance, () -> new ScalarKernel(schedule), size, seed, execution);
    }
}
