package org.spindos.runtime.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spindos.api.SingleLevels;
import org.spindos.api.Support;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.Table;

/** Pools every level that any run has found, and keeps what a later merge needs. */
final class MergedLevels {
    /** The fewest dimensions in which the correlations are kept. */
    private static final int DIMENSIONS = 64;

    private final List<Evidence> runs;
    private final List<Level> levels = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();
    private final List<List<Double>> supports = new ArrayList<>();
    private int disagreements;

    MergedLevels(List<Evidence> runs) {
        this.runs = runs;
        int dimension = runs.stream()
                .mapToInt(run -> run.result.dos().correlations().dimension())
                .reduce(DIMENSIONS, Math::max);
        runs.stream()
                .flatMap(run -> run.result.dos().levels().stream())
                .mapToDouble(Level::energy)
                .distinct()
                .sorted()
                .forEachOrdered(energy -> add(new PooledLevel(energy, runs), dimension));
    }

    DensityOfStates dos() {
        boolean whole = runs.stream().anyMatch(run -> run.result.dos().spectrum() == Spectrum.WHOLE);
        return new DensityOfStates(levels, runs.get(0).result.dos().binWidth(), Correlations.of(directions))
                .withSpectrum(whole ? Spectrum.WHOLE : Spectrum.LOWER);
    }

    Map<String, Table> tables() {
        Map<String, Table> tables = new HashMap<>(Map.of(
                Support.TABLE,
                Support.table(supports),
                Reach.TABLE,
                Reach.table(runs.stream().flatMap(run -> run.reaches.stream()).toList())));
        if (runs.stream().noneMatch(run -> run.singleLevels.isEmpty())) {
            tables.put(SingleLevels.TABLE, SingleLevels.table(MergedSingleLevels.of(runs, dos())));
        }
        return tables;
    }

    int disagreements() {
        return disagreements;
    }

    /** Tells whether more runs of the same kind would add to the evidence for the lowest level. */
    boolean lowestGainsFromMoreRuns() {
        return supports.get(0).get(1) > 0;
    }

    private void add(PooledLevel pooled, int dimension) {
        Level level = pooled.toLevel(runs.get(0).result.spins());
        levels.add(level);
        directions.add(level.isKnown() ? pooled.direction(dimension) : new double[dimension]);
        supports.add(Support.row(pooled.energy, pooled.isDisputed() ? 0 : pooled.support, pooled.bias));
        disagreements += pooled.isDisputed() ? 1 : 0;
    }
}
