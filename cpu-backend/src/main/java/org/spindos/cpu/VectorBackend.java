package org.spindos.cpu;

import java.io.DataInput;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.SpinBlocks;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

/** Sweeps 512 replicas at once, one to a bit of the vector registers. It needs the JDK's incubating Vector API. */
public final class VectorBackend implements SweepBackend {
    private static final String MODULE = "jdk.incubator.vector";

    public VectorBackend() {}

    @Override
    public String name() {
        return "vector";
    }

    @Override
    public String description() {
        return "Multi-spin sweeps on the processor's vector units";
    }

    @Override
    public Optional<String> whyUnavailable() {
        // The classes that name vector types must not be touched before this check.
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            return Optional.of("the JVM was started without --add-modules " + MODULE);
        }
        if (Arena.VECTOR < 2) {
            return Optional.of("the JVM finds no vector unit of 128 bits or more");
        }
        return Optional.empty();
    }

    @Override
    public int priority() {
        return 10;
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

    private Supplier<Kernel> kernels(Instance instance) {
        whyUnavailable().ifPresent(reason -> {
            throw new RefusedException("back end 'vector' is unavailable: " + reason);
        });
        return VectorKernel.factory(instance);
    }
}
