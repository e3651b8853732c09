package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.InputException;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;

/** One independent repeat: first a preRun over all energies, and then a walker in each window. */
final class Repeat {
    private static final int MIN_BURST = 1000;
    private static final int SWEEPS_PER_BURST = 4;
    private static final int MAX_ENTRIES = 200;

    final Extremes extremes;
    final List<Walker> walkers;
    private final WalkSpace space;
    private final WalkerRandom random;
    /** By cell, the squared displacements of the pre-run's bursts from there, and then their number. */
    private double[] mobility;
    /** By edge of a window, the states that have come there from the bulk. */
    private double[] arrivals = new double[0];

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
        Walker preRun = new Walker(new EnergyWindow(0, space.cells() - 1, 1), new Configuration(space, first));
        return new Repeat(space, random, new Extremes(space, first), new ArrayList<>(List.of(preRun)));
    }

    static Repeat read(WalkSpace space, DataInput in) throws IOException {
        Repeat repeat = new Repeat(
                space,
                new WalkerRandom(in.readLong()),
                Extremes.read(space, in),
                CheckpointData.readList(in, from -> Walker.read(space, from)));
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

    /** Walks at ln f = 1, which pushes into every level within reach. */
    void discover(int steps) {
        walkers.get(0).walk(steps, random, extremes);
    }

    /** Measures how far a few sweeps carry the pre-run's walker from each cell, while ln f falls so that it pushes less and less. */
    void survey(int steps, long stepsSoFar) {
        Walker preRun = walkers.get(0);
        int burst = Math.min(steps, SWEEPS_PER_BURST * space.spins());
        for (int done = 0; done < steps; done += burst) {
            preRun.lnF = Math.min(1, 10.0 * (preRun.edge(1) - preRun.edge(0) + 1) / (double) (stepsSoFar + done + 1));
            int from = preRun.configuration.cell();
            preRun.walk(Math.min(burst, steps - done), random, extremes);
            int to = preRun.configuration.cell();
            mobility[2 * from] += (double) (to - from) * (to - from);
            mobility[2 * from + 1]++;
        }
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
            Walker walker = new Walker(window, stateWithin(window, ofAll));
            extremes.offer(walker.configuration);
            IntStream.rangeClosed(window.low(), window.high())
                    .filter(preRun::knows)
                    .forEach(walker::expect);
            walkers.add(walker);
        }
        mobility = new double[0];
        arrivals = new double[2 * windows.size()];
        return random.position - before;
    }

    /** Shares steps among the walkers, in bursts with exchanges between them, and returns how many it took. */
    long sample(int steps, WangLandau.Scheme scheme, double flatness) {
        int bursts = Math.max(1, steps / walkers.size() / Math.max(MIN_BURST, SWEEPS_PER_BURST * space.spins()));
        long taken = 0;
        for (int round = 0; round < bursts; round++) {
            for (int w = 0; w < walkers.size(); w++) {
                int burst = (int) Math.ceil(walkers.get(w).window.share() * steps / bursts);
                walkAndCountArrivals(w, burst);
                walkers.get(w).cool(scheme, flatness);
                taken += burst;
            }
            for (int w = (int) (random.next() & 1); w + 1 < walkers.size(); w += 2) {
                exchange(walkers.get(w), walkers.get(w + 1));
            }
        }
        return taken;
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

    private void walkAndCountArrivals(int index, int steps) {
        Walker walker = walkers.get(index);
        int[] marks = {walker.edge(0), walker.edge(1), innermost()};
        double[] before = {walker.visits(marks[0]), walker.visits(marks[1]), walker.visits(marks[2])};
        walker.walk(steps, random, extremes);
        BitSet fresh = walker.configuration.fresh;
        for (int side = 0; side < 2; side++) {
            if (walker.visits(marks[side]) > before[side] && fresh.get(2 * index + side)) {
                arrivals[2 * index + side]++;
                fresh.clear(2 * index + side);
            }
        }
        if (walker.visits(marks[2]) > before[2]) {
            fresh.set(0, arrivals.length);
        }
    }

    private void exchange(Walker first, Walker second) {
        int a = first.configuration.cell();
        int b = second.configuration.cell();
        if (first.knows(b)
                && second.knows(a)
                && WalkerRandom.accepts(
                        first.lnOmega(b) - first.lnOmega(a) + second.lnOmega(a) - second.lnOmega(b), random.next())) {
            Configuration swapped = first.configuration;
            first.configuration = second.configuration;
            second.configuration = swapped;
        }
    }

    /** Flips at random from the extreme state beyond the window, which leads through the window to the bulk. */
    private Configuration stateWithin(EnergyWindow window, Extremes ofAll) {
        boolean below = window.low() <= space.bulk();
        boolean reached = below ? space.cell(extremes.min) <= window.high() : space.cell(extremes.max) >= window.low();
        for (int attempt = 0; attempt < MAX_ENTRIES; attempt++) {
            Extremes source = reached && attempt < MAX_ENTRIES / 2 ? extremes : ofAll;
            Configuration state = new Configuration(space, below ? source.lowest() : source.highest());
            for (long left = 2L * space.spins() + 50; left > 0 && !window.contains(state.cell()); left--) {
                state.flip(WalkerRandom.spin(random.next(), space.spins()));
            }
            if (window.contains(state.cell())) {
                return state;
            }
        }
        throw new InputException(
                "no walk found a state in the window " + WindowText.describe(window, space) + "; widen it");
    }
}
