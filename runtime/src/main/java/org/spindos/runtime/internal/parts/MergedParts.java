package org.spindos.runtime.internal.parts;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spindos.api.Estimate;
import org.spindos.api.Result;
import org.spindos.model.Level;
import org.spindos.model.Table;
import org.spindos.runtime.Spindos;

/**
 * One or more parts, and their merged result.
 *
 * @param result that of the part itself, if there is only one
 */
record MergedParts(List<FinishedPart> parts, Result result) {
    MergedParts(List<FinishedPart> parts) {
        this(parts, parts.size() == 1 ? parts.get(0).result() : merge(parts));
    }

    /** Returns the longest of the parts that saw the lowest energy. */
    FinishedPart best() {
        return Collections.min(
                parts,
                Comparator.comparingDouble((FinishedPart done) -> done.run().lowestEnergy())
                        .thenComparingLong(done -> -done.run().flips()));
    }

    long flips() {
        return parts.stream().mapToLong(done -> done.run().flips()).sum();
    }

    /** Returns the tables of the estimate as a whole, and those that describe the longest part. */
    Map<String, Table> diagnostics() {
        Map<String, Table> tables = new TreeMap<>();
        tables.putAll(Collections.max(
                        parts, Comparator.comparingLong(done -> done.run().flips()))
                .run()
                .diagnostics());
        if (result.origin() instanceof Result.Merged all) {
            tables.remove(Estimate.EXPOSURE);
            tables.putAll(all.diagnostics());
        }
        tables.put(
                "parts",
                new Table(
                        List.of("round", "seed", "budget", "flips", "lowestEnergy", "lnCount", "error", "trusted"),
                        parts.stream().map(this::row).toList()));
        return tables;
    }

    /** The last three columns are the part's own figures for the lowest level of the whole. */
    private List<Double> row(FinishedPart done) {
        Optional<Level> level = done.result().dos().at(result.dos().lowest().energy());
        return List.of(
                (double) done.part().round(),
                (double) done.part().seed(),
                done.part().flips() > 0 ? (double) done.part().flips() : Double.NaN,
                (double) done.run().flips(),
                done.run().lowestEnergy(),
                level.map(Level::lnCount).orElse(Double.NaN),
                level.map(Level::error).orElse(Double.NaN),
                level.filter(Level::trusted).isPresent() ? 1.0 : 0.0);
    }

    private static Result merge(List<FinishedPart> parts) {
        Map<String, Result> named = new LinkedHashMap<>();
        parts.forEach(done -> named.put("part " + done.part().number(), done.result()));
        return Spindos.merge(named);
    }
}
