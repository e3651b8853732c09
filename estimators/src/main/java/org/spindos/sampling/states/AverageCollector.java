package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spindos.api.Execution;
import org.spindos.api.NominalSpeed;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.OverlapBins;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;
import org.spindos.sampling.Betas;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.Observer;
import org.spindos.sampling.Snapshot;
import org.spindos.sampling.histogram.Jackknife;

/** Measures thermal averages at the temperatures asked for. */
final class AverageCollector implements Observer {
    /** Measuring may cost this share of the sweeps before it. Where it would cost more, it takes only some of the replicas, or of the snapshots. */
    private static final double COST_SHARE = 0.15;

    private static final int LEAST_REPLICAS = 2048;
    /** So many replicas are measured at each temperature whatever they cost, for the sake of short runs. */
    private static final double FIRST_ALLOWANCE = 4.0 * LEAST_REPLICAS;

    private static final int MOST_WORDS = 1 << 22;

    /** With fewer pairs, no error means much. */
    private static final int LEAST_PAIRS = 100;

    /** A sum for each block, and a result. */
    private static final long BYTES_PER_MEAN = Jackknife.BLOCKS * Long.BYTES + 48;

    private final Instance instance;
    private final List<Double> wanted;
    private final List<Double> perUnit;
    private final boolean sites;
    private final long seed;
    private final Execution execution;
    private final OverlapMeter meter;
    private final double sharePerSweep;
    private final Map<Double, Sums> sums = new HashMap<>();
    /** By temperature, the replicas that the sweeps have paid for, and that have not been measured. */
    private final Map<Double, Double> allowances = new HashMap<>();

    private long snapshots;

    private record Sums(MagnetisationSums magnetisation, OverlapSums overlaps, ProductSums spins, ProductSums bonds) {}

    AverageCollector(Instance instance, List<Double> betas, boolean sites, Sampling sampling) {
        this.instance = instance;
        this.sites = sites;
        wanted = betas;
        perUnit = betas.stream()
                .map(beta -> Betas.perUnit(beta, instance))
                .distinct()
                .toList();
        seed = sampling.seed();
        execution = sampling.execution();
        meter = new OverlapMeter(instance);
        sharePerSweep =
                COST_SHARE * NominalSpeed.nanosPerFlip(instance) * instance.spins() / (meter.nanosPerPair() / 2);
        long means = new OverlapBins(instance.spins()).count()
                + (sites ? (long) instance.spins() + instance.graph().edgeCount() : 0);
        long most = execution.memory() / 2 / (BYTES_PER_MEAN * means);
        if (perUnit.size() > most) {
            throw new RefusedException("the memory holds the sums" + (sites ? " of all spins and bonds" : "") + " for "
                    + most + " temperatures, not " + perUnit.size() + "; ask for fewer at a time");
        }
    }

    @Override
    public List<Double> betas() {
        return perUnit;
    }

    @Override
    public boolean formsPairs() {
        return true;
    }

    @Override
    public void take(Snapshot snapshot) {
        if (!watches(snapshot.beta())) {
            return;
        }
        double earned = snapshot.size() * sharePerSweep * snapshot.sweeps();
        double allowance = allowances.getOrDefault(snapshot.beta(), FIRST_ALLOWANCE) + earned;
        double affordable = Math.min(earned, (double) MOST_WORDS / ReplicaStates.widthOf(instance.spins()));
        int count = (int) Math.min(snapshot.size(), Math.max(LEAST_REPLICAS, affordable));
        allowances.put(snapshot.beta(), allowance < count ? allowance : allowance - count);
        if (allowance < count) {
            return;
        }
        long key = Numerics.hash(seed, ++snapshots);
        int[] replicas = ReplicaStates.evenly(count, snapshot.size(), ReplicaStates.phase(~key, 0));
        int first = snapshot.start(0);
        Arrays.setAll(replicas, k -> first + replicas[k]);
        ReplicaStates states = ReplicaStates.of(snapshot, replicas, instance.spins());
        Sums own = sums.computeIfAbsent(snapshot.beta(), beta -> emptySums());
        own.magnetisation.add(states);
        ReplicaPairs pairs = new ReplicaPairs(snapshot, replicas, key);
        own.overlaps.add(meter.read(states, pairs.one, pairs.other, execution), states.blocks, pairs.one, pairs.other);
        if (sites) {
            own.bonds.add(states, execution);
        }
        if (sites && instance.hasFields()) {
            own.spins.add(states, execution);
        }
    }

    Observations toObservations(FinishedRun run) {
        List<Observations.AtBeta> rows = wanted.stream()
                .map(beta -> row(beta, run.at(beta).orElseThrow(() -> run.tooShort(beta))))
                .toList();
        List<Double> untrusted = rows.stream()
                .filter(row -> !row.trusted())
                .map(Observations.AtBeta::beta)
                .toList();
        return new Observations(
                rows,
                run.provenance(
                        untrusted.isEmpty()
                                ? List.of()
                                : List.of("The averages at "
                                        + (untrusted.size() == 1 ? "" : untrusted.size() + " temperatures from ")
                                        + "beta = " + untrusted.get(0) + " are not trusted: " + run.cause())));
    }

    private Observations.AtBeta row(double beta, FinishedRun.Temperature temperature) {
        Sums own = Objects.requireNonNull(sums.get(Betas.perUnit(beta, instance)), "the run has shown no replicas");
        Map<Observable, Measurement> values = new EnumMap<>(temperature.values());
        values.putAll(own.magnetisation.values(instance));
        values.putAll(own.overlaps.values());
        // Without fields, each spin's mean is 0 by symmetry.
        List<Measurement> spins = instance.hasFields() || !sites
                ? own.spins.means()
                : Collections.nCopies(instance.spins(), new Measurement(0, 0));
        return new Observations.AtBeta(
                beta,
                temperature.trusted() && own.overlaps.count() >= LEAST_PAIRS,
                values,
                own.overlaps.distribution(),
                spins,
                own.bonds.means());
    }

    private Sums emptySums() {
        Graph graph = instance.graph();
        return new Sums(
                new MagnetisationSums(),
                new OverlapSums(instance),
                ProductSums.ofSpins(sites && instance.hasFields() ? graph.size() : 0),
                new ProductSums(sites ? graph.edgeCount() : 0, graph::first, graph::second));
    }
}
