package org.spindos.cpu;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sweeps.internal.BlockOrder;
import org.spindos.sweeps.internal.PopulationLimit;

/** A population on the heap, in two generations: each step reads the one and writes the other, tile by tile. */
final class CpuPopulation implements Population {
    private static final int MAX_SIZE = Integer.MAX_VALUE - 1024;

    private final Instance instance;
    private final Supplier<Kernel> kernels;
    private final long seed;
    private final Execution execution;
    private final int spacing;
    private final int tileSize;
    /** One for each worker, made by that worker. */
    private final @Nullable Tile[] tiles;

    private Pages current;
    private Pages next;
    private long[] energies;
    private long steps;

    private CpuPopulation(Instance instance, Supplier<Kernel> kernels, int size, long seed, Execution execution) {
        requireRoom(instance, SpinBlocks.none(), size, execution);
        this.instance = instance;
        this.kernels = kernels;
        this.seed = seed;
        this.execution = execution;
        spacing = instance.levelSpacing();
        tiles = new Tile[execution.threads()];
        int words = tile(0).words();
        tileSize = words * Long.SIZE;
        current = new Pages(instance, words);
        next = new Pages(instance, words);
        energies = new long[size];
        current.resize(tileCount(size));
    }

    static Population random(Instance instance, Supplier<Kernel> kernels, int size, long seed, Execution execution) {
        CpuPopulation population = new CpuPopulation(instance, kernels, size, seed, execution);
        population.fill(Tile::randomise);
        return population;
    }

    static Population restore(Instance instance, Supplier<Kernel> kernels, DataInput in, long seed, Execution execution)
            throws IOException {
        long steps = in.readLong();
        CpuPopulation population = new CpuPopulation(instance, kernels, in.readInt(), seed, execution);
        population.steps = steps;
        population.current.read(in, population.size());
        population.fill((tile, index) -> tile.load(index, population.current));
        return population;
    }

    static int capacity(Instance instance, SpinBlocks blocks, Execution execution) {
        long perReplica = 2L * Long.BYTES * (Pages.blocks(instance) + 1);
        // Each thread has a tile of 512 replicas, its complement and a snapshot, partial sums, and thresholds.
        long perThread = 3 * 512 * perReplica + (2 << 20);
        // They share the lists of bonds and adders.
        int weightBits = Long.SIZE - Long.numberOfLeadingZeros(instance.bound() / instance.spins());
        long bonds = instance.graph().edgeCount() * (128 + 3L * weightBits) + 320L * instance.spins();
        if (!blocks.isEmpty()) {
            // A second arena has two rows for each block, and a second plan lists the blocks' bonds.
            perThread += 128L * blocks.count() + (2 << 20);
            bonds += BlockOrder.bonds(instance, blocks) * (64 + 2L * weightBits) + 320L * blocks.count();
        }
        long free = execution.memory() - execution.threads() * perThread - bonds;
        return (int) Math.max(0, Math.min(MAX_SIZE, free / perReplica));
    }

    private static void requireRoom(Instance instance, SpinBlocks blocks, int size, Execution execution) {
        PopulationLimit.require(
                size,
                instance.spins(),
                capacity(instance, blocks, execution),
                (execution.memory() >> 20) + " MB of memory");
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
        return current.state(Objects.checkIndex(replica, size()), instance.spins());
    }

    @Override
    public long[] states(int[] replicas) {
        Arrays.stream(replicas).forEach(replica -> Objects.checkIndex(replica, energies.length));
        return current.states(replicas, instance.spins());
    }

    @Override
    public Outcome advance(Step step) {
        requireRoom(instance, step.blockFlips(), step.size(), execution);
        long[] nextEnergies = new long[step.size()];
        next.resize(tileCount(step.size()));
        @Nullable StepObservations[] findings = new StepObservations[tiles.length];
        execution.forEach(tileCount(step.size()), (worker, index) -> {
            StepObservations own =
                    Objects.requireNonNullElseGet(findings[worker], () -> new StepObservations(step, spacing));
            findings[worker] = own;
            checkParents(step, index);
            Tile tile = tile(worker);
            tile.gather(index, step, current);
            tile.sweep(index, step, steps + 1, own, execution.cancellation());
            tile.store(index, next, nextEnergies);
        });
        Pages previous = current;
        current = next;
        next = previous;
        energies = nextEnergies;
        steps++;
        return Arrays.stream(findings)
                .filter(Objects::nonNull)
                .reduce(StepObservations::merge)
                .orElseThrow()
                .toOutcome();
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(steps);
        out.writeInt(size());
        current.write(out, size(), instance.spins());
    }

    @Override
    public void close() {
        current.resize(0);
        next.resize(0);
        energies = new long[0];
        Arrays.fill(tiles, null);
    }

    private void fill(ObjIntConsumer<Tile> source) {
        execution.forEach(tileCount(size()), (worker, index) -> {
            source.accept(tile(worker), index);
            tile(worker).store(index, current, energies);
        });
    }

    /** A page has spare places past the population's end, so reading one would not fail by itself. */
    private void checkParents(Step step, int tile) {
        int end = Math.min(step.size(), (tile + 1) * tileSize);
        for (int r = tile * tileSize; r < end; r++) {
            Objects.checkIndex(step.parent(r), energies.length);
        }
    }

    private int tileCount(int size) {
        return (size + tileSize - 1) / tileSize;
    }

    private Tile tile(int worker) {
        Tile tile = tiles[worker];
        if (tile == null) {
            tile = new Tile(instance, kernels.get(), seed);
            tiles[worker] = tile;
        }
        return tile;
    }
}
