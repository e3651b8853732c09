package org.spindos.sampling.states;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spindos.api.LowestStates;
import org.spindos.api.Population;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.sampling.Observer;
import org.spindos.sampling.Snapshot;

/** Collects the distinct states of the lowest levels. Without fields, s stands for -s too. */
final class LowestCollector implements Observer {
    private static final int SEVERAL_BLOCKS = -1;

    /** A count that exceeds the list by this many errors shows states that are missing. */
    private static final double SIGNIFICANT = 3;

    private static final double NOTABLE_SHARE = 0.001;

    private final Instance instance;
    private final int levels;
    private final int limit;
    private final int statesPerEntry;
    private final NavigableMap<Long, Found> found = new TreeMap<>();
    private long listed;

    private static final class Sightings {
        int block;
        long count;
    }

    private static final class Found {
        final Map<State, Sightings> states = new LinkedHashMap<>();
        boolean cutShort;

        /** Good and Turing's estimate, by blocks: a further block would find new states as often as each one found its own. */
        double unseenShare() {
            double own = states.values().stream()
                    .filter(seen -> seen.block != SEVERAL_BLOCKS)
                    .mapToDouble(seen -> (double) seen.count)
                    .sum();
            return states.isEmpty()
                    ? 1
                    : own
                            / (double) states.values().stream()
                                    .mapToLong(seen -> seen.count)
                                    .sum();
        }
    }

    LowestCollector(Instance instance, int levels, int limit) {
        this.instance = instance;
        this.levels = levels;
        this.limit = limit;
        statesPerEntry = instance.hasFields() ? 1 : 2;
    }

    @Override
    public int levels() {
        return levels;
    }

    @Override
    public void take(Snapshot snapshot) {
        long[] energies = snapshot.population().energies();
        for (int block = 0; block < snapshot.blocks(); block++) {
            long ceiling = ceiling();
            int end = snapshot.start(block + 1);
            for (int replica = snapshot.start(block); replica < end; replica++) {
                if (energies[replica] <= ceiling) {
                    add(snapshot.population(), replica, block);
                    ceiling = ceiling();
                }
            }
        }
    }

    LowestStates toLowestStates(FinishedRun run) {
        List<LowestStates.AtLevel> rows = new ArrayList<>();
        SortedMap<Long, Level> counts = run.lowestLevels();
        State best = run.context.lowest().state();
        if (instance.units(best) < counts.firstKey()) {
            // It was seen only in passing, so nothing tells how many there are.
            counts.put(instance.units(best), Level.unknown(instance.energy(best), 0, instance.spins()));
            found.computeIfAbsent(instance.units(best), energy -> new Found())
                    .states
                    .put(best, firstSighting(0));
        }
        int room = limit;
        for (Map.Entry<Long, Level> count :
                counts.entrySet().stream().limit(levels).toList()) {
            Found level = found.getOrDefault(count.getKey(), new Found());
            List<State> states = level.states.keySet().stream()
                    .flatMap(state -> Stream.of(state, reversed(state)).limit(statesPerEntry))
                    .limit(room)
                    .toList();
            room -= states.size();
            rows.add(new LowestStates.AtLevel(
                    count.getValue(), states, missing(level, count.getValue(), states.size())));
        }
        return new LowestStates(rows, run.provenance(warnings(rows, run, room == 0)));
    }

    private long ceiling() {
        return found.size() < levels ? Long.MAX_VALUE : found.lastKey();
    }

    private void add(Population population, int replica, int block) {
        long energy = population.energies()[replica];
        Found level = found.computeIfAbsent(energy, units -> new Found());
        if (found.size() > levels) {
            listed -= (long) statesPerEntry
                    * found.pollLastEntry().getValue().states.size();
        }
        if (level.cutShort && listed >= limit) {
            return;
        }
        State own = population.state(replica);
        State state = statesPerEntry == 2 && own.spin(0) < 0 ? reversed(own) : own;
        Sightings seen = level.states.get(state);
        if (seen != null) {
            seen.count++;
            seen.block = seen.block == block ? block : SEVERAL_BLOCKS;
        } else if (listed < limit || dropOneAbove(energy)) {
            level.states.put(state, firstSighting(block));
            listed += statesPerEntry;
        } else {
            level.cutShort = true;
        }
    }

    private static Sightings firstSighting(int block) {
        Sightings seen = new Sightings();
        seen.block = block;
        seen.count = 1;
        return seen;
    }

    private boolean dropOneAbove(long energy) {
        for (Found level : found.tailMap(energy, false).descendingMap().values()) {
            if (!level.states.isEmpty()) {
                level.states.remove(level.states.keySet().iterator().next());
                level.cutShort = true;
                listed -= statesPerEntry;
                return true;
            }
        }
        return false;
    }

    private double missing(Found level, Level count, int states) {
        double known = (double) statesPerEntry * level.states.size() + (level.cutShort ? statesPerEntry : 0);
        double byCount = -StrictMath.expm1(StrictMath.log(states) - count.lnCount());
        if (states < known) {
            return Math.max(byCount, 1 - states / known);
        }
        boolean countShowsMore =
                count.trusted() && count.lnCount() - StrictMath.log(states) > SIGNIFICANT * count.error();
        return Math.max(level.unseenShare(), countShowsMore ? byCount : 0);
    }

    private List<String> warnings(List<LowestStates.AtLevel> rows, FinishedRun run, boolean isFull) {
        List<String> warnings = new ArrayList<>();
        if (!rows.stream().allMatch(row -> row.level().trusted())) {
            warnings.add(
                    "Not all of these levels are trusted, so states and whole levels may be missing without a sign: "
                            + run.cause());
        }
        if (rows.stream().anyMatch(row -> row.missing() > NOTABLE_SHARE)) {
            warnings.add("The list is incomplete. "
                    + (isFull ? "It has reached the limit of " + limit + " states." : "A larger budget finds more."));
        }
        return warnings;
    }

    private static State reversed(State state) {
        long[] words = state.toWords();
        return State.fromWords(state.size(), word -> ~words[word]);
    }
}
