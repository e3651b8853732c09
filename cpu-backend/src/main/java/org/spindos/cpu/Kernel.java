package org.spindos.cpu;

import org.spindos.api.Step;

/**
 * One thread's tile of replicas, with one bit for each, set where a spin is -1.
 *
 * <p>The tile is {@link #words()} longs wide. Word w of site i stands at {@code origin() + i * words() + w} of the
 * {@link #memory()}, which has room up to a multiple of 64 sites.
 */
interface Kernel {

    int words();

    long[] memory();

    int origin();

    /** Transposes each word's 64 x 64 bits in one block of 64 sites, between rows of sites and rows of replicas. */
    void transpose(int block);

    /** Takes on a step for the replicas from {@code first} on, and starts counting costs afresh. */
    void prepare(Step step, long stepKey, int first);

    /** Adds how often a range of replicas was offered each d but 0 at sites with unit weights, at {@code MAX_COST + d}. */
    void addCosts(int from, int to, long[] counts);

    /** Offers a flip to each of the step's blocks, if it has any. */
    void flipBlocks(int sweep, boolean heatBath);

    void sweep(int sweep, boolean heatBath, boolean countsCosts);

    /** Writes the energy of each replica of the tile. */
    void measure(long[] energies);
}
