package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Up to four repeats that one thread advances together, with a team of their walkers in each window. */
final class RepeatGroup {
    private static final int MIN_BURST = 1000;
    private static final int SWEEPS_PER_BURST = 4;

    private final WalkSpace space;
    private final List<Repeat> repeats;
    /** The first repeat's stream takes the steps of all. */
    private final WalkerRandom random;

    private List<WalkerTeam> teams;

    private RepeatGroup(WalkSpace space, List<Repeat> repeats) {
        this.space = space;
        this.repeats = repeats;
        random = repeats.get(0).random;
        teams = teamsOf(space, repeats);
    }

    static List<RepeatGroup> of(WalkSpace space, List<Repeat> repeats) {
        List<RepeatGroup> groups = new ArrayList<>();
        for (int first = 0; first < repeats.size(); first += SpinLanes.LANES) {
            groups.add(new RepeatGroup(
                    space, repeats.subList(first, Math.min(repeats.size(), first + SpinLanes.LANES))));
        }
        return groups;
    }

    /** Walks at ln f = 1, which pushes into every level within reach, and returns the flips of all repeats. */
    long discover(int steps) {
        teams.get(0).walk(steps, random);
        return (long) steps * repeats.size();
    }

    /** Measures how far a few sweeps carry the pre-run's walkers from each cell, while ln f falls so that they push less and less. */
    long survey(int steps, long stepsSoFar) {
        WalkerTeam team = teams.get(0);
        int burst = Math.min(steps, SWEEPS_PER_BURST * space.spins());
        int[] from = new int[repeats.size()];
        for (int done = 0; done < steps; done += burst) {
            for (int lane = 0; lane < from.length; lane++) {
                Walker preRun = repeats.get(lane).walkers.get(0);
                preRun.lnF = Math.min(1, 10.0 * preRun.levels() / (double) (stepsSoFar + done + 1));
                from[lane] = team.cell(lane);
            }
            team.walk(Math.min(burst, steps - done), random);
            for (int lane = 0; lane < from.length; lane++) {
                repeats.get(lane).recordDisplacement(from[lane], team.cell(lane));
            }
        }
        return (long) steps * repeats.size();
    }

    /** Ends the pre-run, and returns the flips spent on finding states to start from. */
    long placeWalkers(List<EnergyWindow> windows, Extremes ofAll) {
        long flips = repeats.stream()
                .mapToLong(repeat -> repeat.placeWalkers(windows, ofAll))
                .sum();
        teams = teamsOf(space, repeats);
        return flips;
    }

    /** Shares steps among the windows, in bursts with exchanges between them. */
    long sample(int steps, WangLandau.Scheme scheme, double flatness) {
        int bursts = Math.max(1, steps / teams.size() / Math.max(MIN_BURST, SWEEPS_PER_BURST * space.spins()));
        long taken = 0;
        for (int round = 0; round < bursts; round++) {
            for (int w = 0; w < teams.size(); w++) {
                int burst = (int) Math.ceil(repeats.get(0).walkers.get(w).window.share() * steps / bursts);
                for (Repeat repeat : repeats) {
                    repeat.beginBurst(w);
                }
                teams.get(w).walk(burst, random);
                for (Repeat repeat : repeats) {
                    repeat.countArrivals(w);
                    repeat.walkers.get(w).cool(scheme, flatness);
                }
                taken += burst;
            }
            for (int w = (int) (random.next() & 1); w + 1 < teams.size(); w += 2) {
                exchange(w);
            }
        }
        return taken * repeats.size();
    }

    /** Brings the walkers' states up to date, for a checkpoint. */
    void storeStates() {
        teams.forEach(WalkerTeam::storeStates);
    }

    private void exchange(int window) {
        WalkerTeam lower = teams.get(window);
        WalkerTeam upper = teams.get(window + 1);
        long lanes = 0;
        for (int lane = 0; lane < repeats.size(); lane++) {
            lanes |= repeats.get(lane).exchanges(window, lower.cell(lane), upper.cell(lane)) ? SpinLanes.bit(lane) : 0;
        }
        if (lanes != 0) {
            lower.exchange(upper, lanes);
        }
    }

    private static List<WalkerTeam> teamsOf(WalkSpace space, List<Repeat> repeats) {
        List<Extremes> extremes =
                repeats.stream().map(repeat -> repeat.extremes).toList();
        return IntStream.range(0, repeats.get(0).walkers.size())
                .mapToObj(w -> new WalkerTeam(
                        space,
                        repeats.stream().map(repeat -> repeat.walkers.get(w)).toList(),
                        extremes))
                .toList();
    }
}
