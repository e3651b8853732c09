package org.spindos.runtime;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;

/**
 * Puts each population of one run on the device or on the processor, whichever is faster at its size. Both give the same
 * bits, so the choice does not change the result.
 */
final class AutomaticBackend implements SweepBackend, AutoCloseable {
    private final SweepBackend processor;
    private final SharedDevice device;
    private final boolean comparesSpeed;
    /** A sampler names its blocks when it asks for the capacity, which it does before it makes a large population. */
    private volatile SpinBlocks blocks = SpinBlocks.none();

    private boolean hasTriedDevice;
    private boolean hasUsedDevice;
    private Placement largest;

    /** Where a population went, and why that is not the device. */
    record Placement(int size, SweepBackend backend, Optional<String> objection) {}

    AutomaticBackend(SweepBackend processor, SharedDevice device, boolean comparesSpeed) {
        this.processor = processor;
        this.device = device;
        this.comparesSpeed = comparesSpeed;
        largest = new Placement(0, processor, Optional.empty());
    }

    @Override
    public String name() {
        return Spindos.AUTOMATIC;
    }

    @Override
    public String description() {
        return "The faster of '" + device.backend.name() + "' and '" + processor.name() + "'";
    }

    @Override
    public int priority() {
        return device.backend.priority();
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        return capacity(instance, SpinBlocks.none(), execution);
    }

    /** Returns the processor's, which must be able to take over. */
    @Override
    public int capacity(Instance instance, SpinBlocks offered, Execution execution) {
        blocks = offered;
        return processor.capacity(instance, offered, execution);
    }

    @Override
    public boolean flipsBlocks() {
        return processor.flipsBlocks() && device.backend.flipsBlocks();
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        return place(instance, size, execution).populate(instance, size, seed, execution);
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) throws IOException {
        // The steps done and the size come first; see Population.save.
        byte[] head = new byte[Long.BYTES + Integer.BYTES];
        in.readFully(head);
        DataInput whole = new DataInputStream(new SequenceInputStream(new ByteArrayInputStream(head), streamOf(in)));
        return place(instance, ByteBuffer.wrap(head).getInt(Long.BYTES), execution)
                .restore(instance, whole, seed, execution);
    }

    /** Tells whether the device was timed or given a population, so that a failure may be its own. */
    synchronized boolean hasTriedDevice() {
        return hasTriedDevice;
    }

    synchronized boolean hasUsedDevice() {
        return hasUsedDevice;
    }

    /** Returns the place of the largest population, which does most of a run's work. */
    synchronized Placement largest() {
        return largest;
    }

    @Override
    public void close() {
        device.release(this);
    }

    private synchronized SweepBackend place(Instance instance, int size, Execution execution) {
        if (size < 1) {
            return processor;
        }
        Optional<String> objection = objection(instance, size, execution);
        SweepBackend backend = objection.isEmpty() ? device.backend : processor;
        hasUsedDevice |= objection.isEmpty();
        if (size >= largest.size()) {
            largest = new Placement(size, backend, objection);
        }
        return backend;
    }

    private Optional<String> objection(Instance instance, int size, Execution execution) {
        if (size > device.backend.capacity(instance, blocks, execution)) {
            return Optional.of("the population does not fit in the GPU's memory");
        }
        hasTriedDevice = true;
        return !comparesSpeed || device.admit(this, new SpeedTrial(instance, blocks, size, execution), processor)
                ? Optional.empty()
                : Optional.of("the GPU is no faster for this job");
    }

    /** Never reads ahead, since the sampler's own data follow the population. */
    private static InputStream streamOf(DataInput in) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return in.readUnsignedByte();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                in.readFully(bytes, offset, length);
                return length;
            }
        };
    }
}
