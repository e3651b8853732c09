package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** How often each jackknife block was seen in each of the lowest single levels, at each temperature. */
public final class LevelHits {
    private final int levels;

    /** By beta and block. */
    private final SortedMap<Double, double[]> samples = new TreeMap<>();

    /** By energy, beta and block. A level that is among the lowest now always was, so none of its hits is lost. */
    private final NavigableMap<Long, SortedMap<Double, double[]>> hits = new TreeMap<>();

    LevelHits(int levels) {
        this.levels = levels;
    }

    /** Returns the lowest energies seen, in units and ascending. */
    public List<Long> energies() {
        return List.copyOf(hits.keySet());
    }

    /** Returns the energy above which a level is not among the lowest. */
    private long ceiling() {
        return hits.size() < levels ? Long.MAX_VALUE : hits.lastKey();
    }

    /** Returns the replicas of each block that were looked at, if there were any at this temperature. */
    public Optional<double[]> samples(double beta) {
        return Optional.ofNullable(samples.get(beta));
    }

    /** Returns those of them that had an energy. */
    public Optional<double[]> hits(long energy, double beta) {
        return Optional.ofNullable(hits.get(energy)).map(byBeta -> byBeta.get(beta));
    }

    void add(Snapshot snapshot) {
        if (levels == 0) {
            return;
        }
        long[] energies = snapshot.population().energies();
        double[] seen = samples.computeIfAbsent(snapshot.beta(), beta -> new double[snapshot.blocks()]);
        long ceiling = ceiling();
        for (int block = 0; block < seen.length; block++) {
            int end = snapshot.start(block + 1);
            seen[block] += end - snapshot.start(block);
            for (int replica = snapshot.start(block); replica < end; replica++) {
                if (energies[replica] <= ceiling) {
                    int first = replica;
                    // Copies sit side by side, so a cold population has long runs of one energy.
                    while (replica + 1 < end && energies[replica + 1] == energies[first]) {
                        replica++;
                    }
                    counts(energies[first], snapshot)[block] += replica + 1 - first;
                    ceiling = ceiling();
                }
            }
        }
    }

    void write(DataOutput out) throws IOException {
        write(out, samples);
        CheckpointData.write(out, List.copyOf(hits.entrySet()), (level, to) -> {
            to.writeLong(level.getKey());
            write(to, level.getValue());
        });
    }

    void read(DataInput in) throws IOException {
        samples.putAll(readByBeta(in));
        CheckpointData.readList(in, from -> Map.entry(from.readLong(), readByBeta(from)))
                .forEach(level -> hits.put(level.getKey(), level.getValue()));
    }

    private double[] counts(long energy, Snapshot snapshot) {
        SortedMap<Double, double[]> byBeta = hits.computeIfAbsent(energy, level -> new TreeMap<>());
        if (hits.size() > levels) {
            hits.pollLastEntry();
        }
        return byBeta.computeIfAbsent(snapshot.beta(), beta -> new double[snapshot.blocks()]);
    }

    private static void write(DataOutput out, SortedMap<Double, double[]> byBeta) throws IOException {
        CheckpointData.write(out, List.copyOf(byBeta.entrySet()), (entry, to) -> {
            to.writeDouble(entry.getKey());
            CheckpointData.write(to, entry.getValue());
        });
    }

    private static SortedMap<Double, double[]> readByBeta(DataInput in) throws IOException {
        SortedMap<Double, double[]> byBeta = new TreeMap<>();
        CheckpointData.readList(in, from -> Map.entry(from.readDouble(), CheckpointData.readDoubles(from)))
                .forEach(entry -> byBeta.put(entry.getKey(), entry.getValue()));
        return byBeta;
    }
}
