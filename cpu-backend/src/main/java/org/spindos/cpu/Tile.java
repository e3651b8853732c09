package org.spindos.cpu;

import java.util.Arrays;
import org.spindos.api.Cancellation;
import org.spindos.api.Step;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Streams;

/** Takes one tile of replicas at a time through a whole step, while it stays in one core's cache. */
final class Tile {
    /** The sweeps whose energies are counted together, so that small groups cost no more than large ones. */
    private static final int LOG_ROWS = 24;
    /** Keeps the rows of the log out of each other's sets of the cache. */
    private static final int LOG_PADDING = 8;

    private final Kernel kernel;
    private final int spins;
    private final int blocks;
    private final int words;
    private final long seed;
    private final long[] energies;
    private final long[][] sourcePages;
    private final int[] sourceOffsets;
    private final long[] snapshot;
    private final long[] log;

    Tile(Instance instance, Kernel kernel, long seed) {
        this.kernel = kernel;
        this.seed = seed;
        spins = instance.spins();
        blocks = Pages.blocks(instance);
        words = kernel.words();
        energies = new long[words * Long.SIZE];
        sourcePages = new long[energies.length][];
        sourceOffsets = new int[energies.length];
        snapshot = new long[spins * words];
        log = new long[LOG_ROWS * (energies.length + LOG_PADDING)];
    }

    int words() {
        return words;
    }

    /** Fills the tile with uniformly random states. */
    void randomise(int tile) {
        long[] memory = kernel.memory();
        for (int w = 0; w < words; w++) {
            long key = Streams.at(Streams.stepKey(seed, 0), (long) tile * words + w);
            for (int i = 0; i < spins; i++) {
                memory[kernel.origin() + i * words + w] = Streams.at(key, i);
            }
        }
        kernel.measure(energies);
    }

    /** Fills the tile with stored states. */
    void load(int tile, Pages source) {
        System.arraycopy(source.pageToWrite(tile), 0, kernel.memory(), kernel.origin(), blocks * energies.length);
        for (int block = 0; block < blocks; block++) {
            kernel.transpose(block);
        }
        kernel.measure(energies);
    }

    /** Fills the tile with its replicas' parents. Places past the end of the population repeat the last parent. */
    void gather(int tile, Step step, Pages parents) {
        int first = tile * energies.length;
        for (int r = 0; r < energies.length; r++) {
            int parent = step.parent(Math.min(first + r, step.size() - 1));
            int place = parents.offsetOf(r);
            sourcePages[place] = parents.pageOf(parent);
            sourceOffsets[place] = parents.offsetOf(parent);
        }
        for (int block = 0; block < blocks; block++) {
            gatherBlock(block * energies.length);
            kernel.transpose(block);
        }
    }

    void sweep(int tile, Step step, long stepNumber, StepObservations findings, Cancellation cancellation) {
        int first = tile * energies.length;
        int count = Math.min(energies.length, step.size() - first);
        kernel.prepare(step, Streams.stepKey(seed, stepNumber), first);
        boolean sampled = tile * words % CountingRules.SAMPLE_PERIOD < CountingRules.SAMPLE_WORDS;
        int logged = 0;
        for (int sweep = 0; sweep < step.sweeps(); sweep++) {
            cancellation.check();
            boolean last = sweep == step.sweeps() - 1;
            boolean measured = step.isMeasured(sweep);
            kernel.flipBlocks(sweep, step.isHeatBath(sweep));
            if (last && sampled) {
                System.arraycopy(kernel.memory(), kernel.origin(), snapshot, 0, snapshot.length);
            }
            kernel.sweep(sweep, step.isHeatBath(sweep), step.countsCosts() && measured);
            if (last || measured) {
                kernel.measure(energies);
                findings.findLowest(energies, first, count, this::state);
            }
            if (measured) {
                int row = logged++ % LOG_ROWS;
                int stride = energies.length + LOG_PADDING;
                System.arraycopy(energies, 0, log, row * stride, count);
                if (last || row == LOG_ROWS - 1) {
                    findings.tally(log, row + 1, stride, first, count);
                }
            }
        }
        if (step.countsCosts()) {
            findings.collectCosts(kernel, first, count);
        }
        if (sampled) {
            findings.countFlips(changesSinceSnapshot(count), (long) count * spins);
        }
    }

    /** Writes the states and their last measured energies out. */
    void store(int tile, Pages target, long[] targetEnergies) {
        long[] page = target.pageToWrite(tile);
        int length = energies.length;
        for (int block = 0; block < blocks; block++) {
            kernel.transpose(block);
            System.arraycopy(kernel.memory(), kernel.origin() + block * length, page, block * length, length);
        }
        int first = tile * length;
        System.arraycopy(energies, 0, targetEnergies, first, Math.min(length, targetEnergies.length - first));
    }

    private void gatherBlock(int start) {
        long[] memory = kernel.memory();
        int target = kernel.origin() + start;
        for (int place = 0; place < sourceOffsets.length; place++) {
            memory[target + place] = sourcePages[place][sourceOffsets[place] + start];
        }
    }

    private long changesSinceSnapshot(int count) {
        long[] memory = kernel.memory();
        long changes = 0;
        long[] live = new long[words];
        Arrays.setAll(live, w -> w * Long.SIZE < count ? -1L >>> Math.max(0, (w + 1) * Long.SIZE - count) : 0);
        int origin = kernel.origin();
        for (int place = 0; place < snapshot.length; place++) {
            changes += Long.bitCount((snapshot[place] ^ memory[origin + place]) & live[place & (words - 1)]);
        }
        return changes;
    }

    private State state(int replica) {
        long[] memory = kernel.memory();
        int start = kernel.origin() + replica / Long.SIZE;
        return State.fromDownSpins(spins, i -> ((memory[start + i * words] >>> replica) & 1) != 0);
    }
}
