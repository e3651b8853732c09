package org.spindos.runtime.internal.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spindos.analysis.StudyFindings;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Table;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.internal.ColdestStage;

/** The runs of one method on one instance, taken in one at a time. */
final class RunStatistics {
    /** Merging holds its runs in memory, so it takes the first so many. */
    private static final int MAX_MERGED = 500;

    final Spread spread = new Spread();
    private final Map<String, Moments> figures = new HashMap<>();
    private final Map<String, Result> toMerge = new LinkedHashMap<>();
    private final Optional<DensityOfStates> reference;
    private double lowestEnergy = Double.POSITIVE_INFINITY;

    RunStatistics(Optional<DensityOfStates> reference) {
        this.reference = reference;
    }

    /** Returns a run's figures, by the names of their columns; NaN for a run that failed. */
    Map<String, Double> add(Optional<Result> outcome, long seed) {
        Optional<Result.Sampled> run = outcome.map(Result::origin)
                .filter(Result.Sampled.class::isInstance)
                .map(Result.Sampled.class::cast);
        Optional<Comparison> comparison = outcome.flatMap(this::compare);
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("flips", run.map(found -> (double) found.flips()).orElse(Double.NaN));
        row.put("seconds", outcome.map(Result::seconds).orElse(Double.NaN));
        row.put("lowestEnergy", run.map(Result.Sampled::lowestEnergy).orElse(Double.NaN));
        row.put("delta", comparison.map(Comparison::delta).orElse(Double.NaN));
        row.put(
                "r10Error",
                comparison
                        .flatMap(Comparison::r10Deviation)
                        .map(deviation -> Math.abs(deviation.value()))
                        .orElse(Double.NaN));
        row.put(
                "trustedShare",
                outcome.map(result -> trustedShare(result.dos())).orElse(Double.NaN));
        row.put(
                "rhoT",
                run.flatMap(found -> table(found, "temperatures", "rhoT"))
                        .map(table -> ColdestStage.of(table).rhoT())
                        .orElse(Double.NaN));
        row.put(
                "tau",
                run.flatMap(found -> table(found, "relaxation", "tau"))
                        .map(table -> table.column("tau")[0])
                        .orElse(Double.NaN));
        if (run.isPresent()) {

            lowestEnergy = Math.min(lowestEnergy, run.get().lowestEnergy());
            row.forEach((name, value) -> moments(name).add(value));
            spread.add(outcome.orElseThrow().dos());
            if (toMerge.size() < MAX_MERGED) {
                toMerge.put("seed " + seed, outcome.orElseThrow());
            }
        }
        return row;
    }

    long runs() {
        return spread.runs();
    }

    Optional<Result> merged() {
        return toMerge.size() < 2 ? Optional.empty() : Optional.of(Spindos.merge(toMerge));
    }

    StudyFindings.Cell toCell(StudyInstance instance, StudyMethod method, boolean withLevels) {
        return new StudyFindings.Cell(
                instance.name(),
                instance.group(),
                method.label(),
                runs(),
                lowestEnergy,
                moments("delta").mean(),
                moments("delta").deviation(),
                moments("r10Error").mean(),
                spread.relative(),
                spread.errorRatio(),
                moments("trustedShare").mean(),
                moments("rhoT").mean(),
                moments("tau").mean(),
                moments("seconds").mean(),
                withLevels && runs() > 1 ? spread.levels() : List.of());
    }

    private Moments moments(String name) {
        return figures.computeIfAbsent(name, unused -> new Moments());
    }

    private Optional<Comparison> compare(Result result) {
        return reference
                .filter(dos -> Comparison.isPossible(result.dos(), dos))
                .map(dos -> Comparison.of(result.dos(), dos, result.spins()));
    }

    private static double trustedShare(DensityOfStates dos) {
        double covered = dos.coveredUpTo();
        return dos.levels().stream()
                .filter(level -> level.energy() <= covered)
                .mapToDouble(level -> level.trusted() ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static Optional<Table> table(Result.Sampled run, String name, String column) {
        return Optional.ofNullable(run.diagnostics().get(name))
                .filter(table ->
                        table.columns().contains(column) && !table.rows().isEmpty());
    }
}
