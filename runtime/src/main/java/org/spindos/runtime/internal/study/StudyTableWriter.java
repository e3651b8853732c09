package org.spindos.runtime.internal.study;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.analysis.DisorderAverage;
import org.spindos.analysis.StudyFindings;
import org.spindos.api.Cancellation;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;

/** Reads a study's results one instance and method at a time, and writes its tables as it goes. */
final class StudyTableWriter {
    private static final Logger LOG = LoggerFactory.getLogger(StudyTableWriter.class);
    static final String FORMAT = "spindos-study";
    private static final int INSTANCES_WITH_LEVELS = 4;

    private final Study study;
    private final StudyFolder folder;
    private final Cancellation cancellation;
    private final List<StudyFindings.Cell> cells = new ArrayList<>();
    private final RunCounts counts = new RunCounts();

    StudyTableWriter(Study study, StudyFolder folder, Cancellation cancellation) {
        this.study = study;
        this.folder = folder;
        this.cancellation = cancellation;
    }

    Study.Summary write() {
        table(
                "summary.csv",
                runs -> table("spread.csv", levels -> {
                    for (int k = 0; k < study.instances.size(); k++) {
                        summarise(study.instances.get(k), k < INSTANCES_WITH_LEVELS, runs, levels);
                    }
                }));
        List<DisorderAverage> averages = new AverageTableWriter(study, folder, counts, cancellation).write();
        List<StudyFindings.Win> wins = Wins.of(cells);
        StudyFindings findings = new StudyFindings(
                study.methods.stream().map(StudyMethod::label).toList(),
                cells,
                wins,
                counts.done,
                counts.failed,
                counts.missing);
        table("instances.csv", rows(cells)::forEach);
        table("wins.csv", rows(wins)::forEach);
        Map<String, Object> summary =
                new TreeMap<>(Map.of("done", counts.done, "failed", counts.failed, "missing", counts.missing));
        summary.put("methods", findings.methods());
        summary.put("medians", rows(findings.medians()));
        summary.put("wins", rows(wins));
        summary.put("averages", averages.stream().map(AverageTableWriter::row).toList());
        TableFiles.write(folder.toWrite("summary.json"), FORMAT, summary, rows(cells)::forEach);
        return new Study.Summary(findings, averages);
    }

    private void summarise(
            StudyInstance instance,
            boolean withLevels,
            Consumer<Map<String, ?>> runs,
            Consumer<Map<String, ?>> levels) {
        Optional<DensityOfStates> reference = study.referenceLevels.stream()
                .boxed()
                .findFirst()
                .flatMap(count -> folder.read(StudyFolder.reference(instance, count), instance))
                .map(Result::dos);
        for (StudyMethod method : study.estimators().toList()) {
            RunStatistics statistics = new RunStatistics(reference);
            study.runs(instance, method, List.of())
                    .forEach(run -> takeRun(run, statistics).ifPresent(runs));
            if (statistics.runs() > 0) {
                cells.add(statistics.toCell(instance, method, withLevels));
            }
            if (statistics.runs() > 1) {
                statistics.spread.levels().forEach(level -> levels.accept(row(heading(instance, method), level)));
            }
            merge(statistics, StudyFolder.merged(instance, method));
        }
    }

    private Optional<Map<String, Object>> takeRun(WantedResult run, RunStatistics statistics) {
        cancellation.check();
        String path = run.path();
        Optional<Result> result = folder.read(path, run.instance());
        Optional<String> failure = result.isPresent() ? Optional.empty() : folder.failure(path);
        return counts.add(run, result.isPresent(), failure.isPresent()).map(row -> {
            row.putAll(statistics.add(result, run.seed()));
            row.put("file", result.isPresent() ? path : "");
            row.put(
                    "message",
                    failure.orElseGet(
                            () -> String.join(" ", result.orElseThrow().warnings())));
            return row;
        });
    }

    /** A merged result of other settings must not outlive them. */
    private void merge(RunStatistics statistics, String path) {
        try {
            statistics
                    .merged()
                    .ifPresentOrElse(
                            merged -> ResultFiles.write(merged, folder.toWrite(path)), () -> folder.remove(path));
        } catch (InputException e) {
            folder.remove(path);
            LOG.warn("there is no {}: {}", path, e.getMessage());
        }
    }

    private void table(String name, Consumer<Consumer<Map<String, ?>>> rows) {
        TableFiles.write(folder.toWrite(name), FORMAT, Map.of(), rows);
    }

    private static Map<String, Object> heading(StudyInstance instance, StudyMethod method) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("instance", instance.name()));
        row.put("method", method.label());
        return row;
    }

    private static List<Map<String, Object>> rows(List<? extends Record> records) {
        return records.stream()
                .map(values -> row(new LinkedHashMap<>(), values))
                .toList();
    }

    /** Adds a record's single values as columns of the same names. */
    private static Map<String, Object> row(Map<String, Object> row, Record values) {
        for (RecordComponent component : values.getClass().getRecordComponents()) {
            try {
                if (component.getType() != List.class) {
                    row.put(component.getName(), component.getAccessor().invoke(values));
                }
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("a public record hides " + component, e);
            }
        }
        return row;
    }
}
