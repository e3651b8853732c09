package org.spindos.api;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * Holds populations of replicas and sweeps them. The sampler decides who survives; the back end copies and flips.
 *
 * <p>Every replica has its own random bits, unless a step {@linkplain Step#withStrata allows} otherwise. They are keyed by
 * the seed and by position, never by thread or vector width.
 */
public interface SweepBackend extends Plugin {
    /** Returns a stand-in that refuses all work, for samplers that flip spins themselves. */
    static SweepBackend none() {
        return new MissingBackend();
    }

    /** Says why it cannot run here and what would mend that, or nothing if it can. */
    default Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    /** Ranks it for automatic choice: the available back end of highest priority wins; a negative one never does. */
    int priority();

    /**
     * Tells whether it computes on a device, whose driver any other method but its name and description may load. Such a
     * back end gives the numbers of {@code vector} bit for bit, and throws a {@link DeviceException} if its device fails.
     */
    default boolean usesDevices() {
        return false;
    }

    /**
     * Returns this back end on each device that the automatic choice may try, the most promising first, and in the same order
     * at every call. It is asked only if it {@linkplain #usesDevices uses devices}.
     */
    default List<SweepBackend> automaticDevices() {
        return List.of();
    }

    /** Describes the devices that it can choose among, if it has any, one line each. They are numbered from 0. */
    default List<String> devices() {
        return List.of();
    }

    /**
     * Returns this back end on one of its {@linkplain #devices() devices}, named by its number or a part of its name.
     *
     * @throws InputException if there is no such device
     */
    default SweepBackend onDevice(String device) {
        throw new InputException("the back end '" + name() + "' has no devices to choose from");
    }

    /** Returns the size of the largest population of this instance that fits in the memory it may use. */
    int capacity(Instance instance, Execution execution);

    /** Returns the same for a population whose steps flip these blocks, or some of them. */
    default int capacity(Instance instance, SpinBlocks blocks, Execution execution) {
        return capacity(instance, execution);
    }

    /** Tells whether its populations make a step's {@linkplain Step#withBlockFlips block flips}. */
    default boolean flipsBlocks() {
        return false;
    }

    /**
     * Returns independent, uniformly random replicas: equilibrium at beta = 0.
     *
     * @throws RefusedException if the size exceeds the {@link #capacity}
     */
    Population populate(Instance instance, int size, long seed, Execution execution);

    /**
     * Returns the population that was {@linkplain Population#save saved}. Given the same seed, it goes on as it would have.
     *
     * @throws RefusedException if its size exceeds the {@link #capacity}
     */
    Population restore(Instance instance, DataInput in, long seed, Execution execution) throws IOException;
}
