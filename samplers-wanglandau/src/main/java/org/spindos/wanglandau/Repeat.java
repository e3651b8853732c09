package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.InputException;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;

/** One independent repeat: first a pre-run over all energies, and then a walker in each window. */
final class Repeat {
    private static final int MAX_ENTRIES = 200;

    final Extremes extremes;
    final List<Walker> walkers;
    final WalkerRandom random;
    private final WalkSpace space;
    /** By cell, the squared displacements of the pre-run's bursts from there, and then their number. */
    private double[] mobility;
    /** By edge of a window, the states that have come there from the bulk. */
    private double[] arrivals = new double[0];

    /** The two edges of the window that is walking and the innermost cell, and their rise when its burst began. */
    private final int[] marks = new int[3];

    private final double[] risesBefore = new double[marks.length];

    private Repeat(WalkSpace space, WalkerRandom random, Extremes extremes, List<Walker> walkers) {
        this.space = space;
        this.random = random;
        this.extremes = extremes;
        this.walkers = walkers;
        mobility = new double[2 * space.cells()];
    }

    static Repeat start(WalkSpace space, long key) {
        WalkerRandom random = new WalkerRandom(key);
        State first = State.fromDownSpins(space.spins(), i -> random.next() < 0);
        Walker preRun = new Walker(space, new EnergyWindow(0, space.cells() - 1, 1), first);
        return new Repeat(space, random, new Extremes(space, first), new ArrayList<>(List.of(preRun)));
    }

    static Repeat read(WalkSpace space, DataInput in, int version) throws IOException {
        Repeat repeat = new Repeat(
                space,
                new WalkerRandom(in.readLong()),
                Extremes.read(space, in),
                CheckpointData.readList(in, from -> Walker.read(space, from, version)));
        repeat.random.position = in.readLong();
        repeat.mobility = CheckpointData.readDoubles(in);
        repeat.arrivals = CheckpointData.readDoubles(in);
        return repeat;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(random.key);
        extremes.write(out);
        CheckpointData.write(out, walkers, Walker::write);
        out.writeLong(random.position);
        CheckpointData.write(out, mobility);
        CheckpointData.write(out, arrivals);
    }

    /** Tells the pre-run of a level. One beyond the extremes is left for the walk to find, which then keeps its state. */
    void expect(long units) {
        if (!extremes.areExceededBy(units)) {
            walkers.get(0).expect(space.cell(units));
        }
    }

    void recordDisplacement(int from, int to) {
        mobility[2 * from] += (double) (to - from) * (to - from);
        mobility[2 * from + 1]++;
    }

    double squaredDisplacements(int cell) {
        return mobility[2 * cell];
    }

    double bursts(int cell) {
        return mobility[2 * cell + 1];
    }

    /**
     * Replaces the pre-run's walker by one for each window, which expects the levels that the pre-run found.
     *
     * @param ofAll where to start in a window that this repeat has not reached
     * @return the flips spent on finding states to start from
     */
    long placeWalkers(List<EnergyWindow> windows, Extremes ofAll) {
        Walker preRun = walkers.remove(0);
        long before = random.position;
        for (EnergyWindow window : windows) {
            Walker walker = new Walker(space, window, stateWithin(window, ofAll));
            extremes.offer(walker.state);
            IntStream.rangeClosed(window.low(), window.high())
                    .filter(preRun::knows)
                    .forEach(walker::expect);
            walkers.add(walker);
        }
        mobility = new double[0];
        arrivals = new double[2 * windows.size()];
        return random.position - before;
    }

    /** Returns the states that came from the bulk to the less often reached edge of a window. */
    double roundTrips(int window) {
        return Math.min(arrivals[2 * window], arrivals[2 * window + 1]);
    }

    /** Returns the known cell nearest to the bulk, which may itself be empty or outside all windows. */
    int innermost() {
        int bulk = space.bulk();
        for (int distance = 0; ; distance++) {
            for (Walker walker : walkers) {
                if (walker.knows(bulk - distance) || walker.knows(bulk + distance)) {
                    return walker.knows(bulk - distance) ? bulk - distance : bulk + distance;
                }
            }
        }
    }

    void beginBurst(int window) {
        Walker walker = walkers.get(window);
        marks[0] = walker.edge(0);
        marks[1] = walker.edge(1);
        marks[2] = innermost();
        Arrays.setAll(risesBefore, k -> walker.rise(marks[k]));
    }

    /** Notes which of the window's edges its walker has visited in the burst, and whether it has been in the bulk. */
    void countArrivals(int window) {
        Walker walker = walkers.get(window);
        for (int side = 0; side < 2; side++) {
            if (walker.rise(marks[side]) > risesBefore[side] && walker.fresh.get(2 * window + side)) {
                arrivals[2 * window + side]++;
                walker.fresh.clear(2 * window + side);
            }
        }
        if (walker.rise(marks[2]) > risesBefore[2]) {
            walker.fresh.set(0, arrivals.length);
        }
    }

    /** Decides whether a window's walker, at one cell, trades states with the next window's at another. The teams then do so. */
    boolean exchanges(int window, int a, int b) {
        Walker first = walkers.get(window);
        Walker second = walkers.get(window + 1);
        boolean accepted = first.knows(b)
                && second.knows(a)
                && WalkerRandom.accepts(
                        first.lnOmega(b) - first.lnOmega(a) + second.lnOmega(a) - second.lnOmega(b), random.next(), 0);
        if (accepted) {
            BitSet swapped = first.fresh;
            first.fresh = second.fresh;
            second.fresh = swapped;
        }
        return accepted;
    }

    /** Flips at random from the extreme state beyond the window, which leads through the window to the bulk. */
    private State stateWithin(EnergyWindow window, Extremes ofAll) {
        boolean below = window.low() <= space.bulk();
        boolean reached = below ? space.cell(extremes.min) <= window.high() : space.cell(extremes.max) >= window.low();
        SpinLanes spins = new SpinLanes(space);
        for (int attempt = 0; attempt < MAX_ENTRIES; attempt++) {
            Extremes source = reached && attempt < MAX_ENTRIES / 2 ? extremes : ofAll;
            State start = below ? source.lowest() : source.highest();
            spins.set(0, start);
            long energy = space.instance.units(start);
            for (long left = 2L * space.spins() + 50; left > 0 && !window.contains(space.cell(energy)); left--) {
                int site = WalkerRandom.spin(random.next(), space.spins());
                energy += spins.cost(0, site);
                spins.flip(0, site);
            }
            if (window.contains(space.cell(energy))) {
                return spins.state(0);
            }
        }
        throw new InputException(
                "no walk found a state in the window " + WindowText.describe(window, space) + "; widen it");
    }
}
