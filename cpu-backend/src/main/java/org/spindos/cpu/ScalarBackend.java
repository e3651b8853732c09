package org.spindos.cpu;

import java.io.DataInput;
import java.io.IOException;
import java.util.function.Supplier;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.SweepOrder;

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
        return capacity(instance, SpinBlocks.none(), execution);
    }

    @Override
    public int capacity(Instance instance, SpinBlocks blocks, Execution execution) {
        return CpuPopulation.capacity(instance, blocks, execution);
    }

    @Override
    public boolean flipsBlocks() {
        return true;
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        return CpuPopulation.random(instance, kernels(instance), size, seed, execution);
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) throws IOException {
        return CpuPopulation.restore(instance, kernels(instance), in, seed, execution);
    }

    private static Supplier<Kernel> kernels(Instance instance) {
        SweepOrder schedule = new SweepOrder(instance);
        LatestBlocks<BlockOrder> blockOrders = new LatestBlocks<>(blocks -> new BlockOrder(instance, blocks));
        return () -> new ScalarKernel(schedule, blockOrders);
    }
}
