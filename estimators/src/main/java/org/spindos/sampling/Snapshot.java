package org.spindos.sampling;

import java.util.List;
import org.spindos.api.Population;

/**
 * The replicas of H at one temperature, after some sweeps. It is valid until the population's next step.
 *
 * @param beta per unit, exactly as in the run's ladder of temperatures
 * @param bounds the first replica of each of the 64 jackknife blocks, and then the one after the last
 * @param stratum how many consecutive replicas {@linkplain org.spindos.api.Step#withStrata shared} their random numbers
 * @param sweeps those since the last snapshot
 */
public record Snapshot(double beta, Population population, List<Integer> bounds, int stratum, int sweeps) {
    public Snapshot {
        bounds = List.copyOf(bounds);
    }

    public int blocks() {
        return bounds.size() - 1;
    }

    /** Returns a block's first replica, or for {@link #blocks} the one after the last. */
    public int start(int block) {
        return bounds.get(block);
    }

    public int size() {
        return start(blocks()) - start(0);
    }

    /** Returns the block of each of some ascending replicas. */
    public int[] blocksOf(int[] replicas) {
        int[] blocks = new int[replicas.length];
        for (int block = 0, k = 0; block < blocks(); block++) {
            for (int end = start(block + 1); k < replicas.length && replicas[k] < end; k++) {
                blocks[k] = block;
            }
        }
        return blocks;
    }
}
