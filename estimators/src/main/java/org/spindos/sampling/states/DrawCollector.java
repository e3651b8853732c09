package org.spindos.sampling.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.api.Draws;
import org.spindos.api.Observable;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sampling.Betas;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Observer;
import org.spindos.sampling.Snapshot;

/** Keeps the states of one temperature, or of the lowest level, spread over the families and over the run. */
final class DrawCollector implements Observer {
    private final Instance instance;
    private final double beta;
    private final List<Double> perUnit;
    private final int count;
    private final long seed;

    /** The snapshots of the lowest ranks that make up the count. Ranks are spread evenly in time. */
    private final NavigableMap<Double, ReplicaStates> kept = new TreeMap<>();

    private long held;
    private long snapshots;
    private long lowest = Long.MAX_VALUE;

    DrawCollector(Instance instance, double beta, int count, long seed) {
        this.instance = instance;
        this.beta = beta;
        this.count = count;
        this.seed = seed;
        perUnit = Double.isInfinite(beta) ? List.of() : List.of(Betas.perUnit(beta, instance));
    }

    @Override
    public List<Double> betas() {
        return perUnit;
    }

    @Override
    public int levels() {
        return perUnit.isEmpty() ? 1 : 0;
    }

    @Override
    public boolean lacksStates() {
        return held < count;
    }

    @Override
    public void take(Snapshot snapshot) {
        if (!watches(snapshot.beta())) {
            return;
        }
        int[] eligible = eligible(snapshot);
        double rank = ReplicaStates.phase(seed, ++snapshots);
        if (eligible.length == 0 || (held >= count && rank > kept.lastKey())) {
            return;
        }
        int[] replicas = Arrays.stream(ReplicaStates.evenly(
                        Math.min(count, eligible.length), eligible.length, ReplicaStates.phase(~seed, snapshots)))
                .map(k -> eligible[k])
                .toArray();
        kept.put(rank, ReplicaStates.of(snapshot, replicas, instance.spins()));
        held += replicas.length;
        while (held - kept.lastEntry().getValue().size() >= count) {
            held -= kept.pollLastEntry().getValue().size();
        }
    }

    Draws toDraws(FinishedRun run) {
        Optional<FinishedRun.Temperature> temperature =
                perUnit.isEmpty() ? Optional.empty() : Optional.of(run.at(beta).orElseThrow(() -> run.tooShort(beta)));
        boolean trusted = temperature
                .map(FinishedRun.Temperature::trusted)
                .orElseGet(() -> run.lowestLevels().values().iterator().next().trusted());
        List<String> warnings = new ArrayList<>();
        if (!trusted) {
            warnings.add((perUnit.isEmpty()
                            ? "The draws may be uneven, and there may be lower states: "
                            : "The draws are not trusted: ")
                    + run.cause());
        }
        if (held < count) {
            warnings.add("The budget gave only " + held + " states, so the " + count
                    + " draws repeat them. Give a larger one.");
        }
        SplittableRandom random = new SplittableRandom(seed);
        ReplicaStates chosen = chosen(random);
        List<State> states =
                IntStream.range(0, count).mapToObj(chosen::state).collect(Collectors.toCollection(ArrayList::new));
        double independent =
                Math.min((double) held, IndependentDraws.of(instance, chosen, trusted, run.context.execution()));
        Collections.shuffle(states, new Random(random.nextLong()));
        return new Draws(
                beta,
                states,
                independent,
                trusted,
                temperature.map(found -> found.values().get(Observable.LN_Z)),
                run.provenance(warnings));
    }

    /** In equilibrium at any temperature, the states of one level are equally likely. */
    private int[] eligible(Snapshot snapshot) {
        IntStream all = IntStream.range(snapshot.start(0), snapshot.start(snapshot.blocks()));
        if (!perUnit.isEmpty()) {
            return all.toArray();
        }
        long[] energies = snapshot.population().energies();
        long least = EnergyRange.of(energies, snapshot.start(0), snapshot.start(snapshot.blocks()))
                .min();
        if (least < lowest) {
            lowest = least;
            kept.clear();
            held = 0;
        }
        return all.filter(replica -> energies[replica] == lowest).toArray();
    }

    /** Takes the count evenly from all that is kept. Without fields each is reversed at random, which makes s and -s equally likely. */
    private ReplicaStates chosen(SplittableRandom random) {
        record Place(ReplicaStates states, int index) {}
        List<Place> all = kept.values().stream()
                .flatMap(states -> IntStream.range(0, states.size()).mapToObj(index -> new Place(states, index)))
                .sorted(Comparator.comparingInt(place -> place.states.blocks[place.index]))
                .toList();
        int width = ReplicaStates.widthOf(instance.spins());
        ReplicaStates chosen =
                new ReplicaStates(instance.spins(), new long[Math.multiplyExact(count, width)], new int[count]);
        int[] places = ReplicaStates.evenly(count, all.size(), random.nextDouble());
        boolean symmetric = !instance.hasFields();
        for (int k = 0; k < count; k++) {
            Place place = all.get(places[k]);
            long reversal = symmetric && random.nextBoolean() ? -1 : 0;
            chosen.blocks[k] = place.states.blocks[place.index];
            for (int word = 0; word < width; word++) {
                chosen.words[k * width + word] = place.states.words[place.index * width + word] ^ reversal;
            }
            chosen.words[(k + 1) * width - 1] &= -1L >>> -instance.spins();
        }
        return chosen;
    }
}
