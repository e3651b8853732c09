package org.spindos.runtime.internal.study;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Cancellation;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;

/** Reads a study's results one instance and method at a time, and writes its tables as it goes. */
final class Summariser {
    private static final Logger LOG = LoggerFactory.getLogger(Summariser.class);
    private static final int INSTANCES_WITH_LEVELS = 4;

    private final Study study;
    private final StudyFolder folder;
    private final Cancellation cancellation;
    private final List<StudyFindings.Cell> cells = new ArrayList<>();
    private long done;
    private long failed;
    private long missing;

    Summariser(Study study, StudyFolder folder, Cancellation cancellation) {
        this.study = study;
        this.folder = folder;
        this.cancellation = cancellation;
    }

    StudyFindings write() {
        table(
                "summary.csv",
                runs -> table("spread.csv", levels -> {
                    for (int k = 0; k < study.subjects.size(); k++) {
                        summarise(study.subjects.get(k), k < INSTANCES_WITH_LEVELS, runs, levels);
                    }
                }));
        List<StudyFindings.Win> wins = Wins.of(cells);
        table("instances.csv", rows -> cells.forEach(cell -> rows.accept(row(new LinkedHashMap<>(), cell))));
        table("wins.csv", rows -> wins.forEach(win -> rows.accept(row(new LinkedHashMap<>(), win))));
        return new StudyFindings(
                study.methods.stream().map(Method::label).toList(), cells, wins, done, failed, missing);
    }

    private void summarise(
            Subject subject, boolean withLevels, Consumer<Map<String, ?>> runs, Consumer<Map<String, ?>> levels) {
        Optional<DensityOfStates> reference = study.referenceLevels.stream()
                .boxed()
                .findFirst()
                .flatMap(count -> folder.read(StudyFolder.reference(subject, count), subject))
                .map(Result::dos);
        for (Method method : study.methods) {
            Series series = new Series(reference);
            study.seeds(method)
                    .forEach(seed -> takeRun(subject, method, seed, series).ifPresent(runs));
            if (series.runs() > 0) {
                cells.add(series.toCell(subject, method, withLevels));
            }
            if (series.runs() > 1) {
                series.spread.levels().forEach(level -> levels.accept(row(heading(subject, method), level)));
            }
            merge(series, StudyFolder.merged(subject, method));
        }
    }

    private Optional<Map<String, ?>> takeRun(Subject subject, Method method, long seed, Series series) {
        cancellation.check();
        String path = StudyFolder.run(subject, method, seed);
        Optional<Result> result = folder.read(path, subject);
        Optional<String> failure = result.isPresent() ? Optional.empty() : folder.failure(path);
        if (result.isEmpty() && failure.isEmpty()) {
            missing++;
            return Optional.empty();
        }
        done += result.isPresent() ? 1 : 0;
        failed += result.isPresent() ? 0 : 1;
        Map<String, Object> row = heading(subject, method);
        row.put("seed", seed);
        row.put("status", result.isPresent() ? "done" : "failed");
        row.putAll(series.add(result, seed));
        row.put("file", result.isPresent() ? path : "");
        row.put(
                "message",
                failure.orElseGet(() -> String.join(" ", result.orElseThrow().warnings())));
        return Optional.of(row);
    }

    /** A merged result of other settings must not outlive them. */
    private void merge(Series series, String path) {
        try {
            series.merged()
                    .ifPresentOrElse(
                            merged -> ResultFiles.write(merged, folder.toWrite(path)), () -> folder.remove(path));
        } catch (InputException e) {
            folder.remove(path);
            LOG.warn("there is no {}: {}", path, e.getMessage());
        }
    }

    private void table(String name, Consumer<Consumer<Map<String, ?>>> rows) {
        TableFiles.write(folder.toWrite(name), "spindos-study", Map.of(), rows);
    }

    private static Map<String, Object> heading(Subject subject, Method method) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("instance", subject.name()));
        row.put("method", method.label());
        return row;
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
