package org.spindos.runtime.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.spindos.analysis.DisorderAverage;
import org.spindos.api.Cancellation;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.Measurement;

/** Reads the thermal averages of a study's runs, and writes the table of those runs and that of the disorder averages. */
final class AverageTableWriter {
    private static final Measurement NONE = new Measurement(Double.NaN, Double.NaN);

    private final Study study;
    private final StudyFolder folder;
    private final RunCounts counts;
    private final Cancellation cancellation;
    private final Map<Key, DisorderSample> samples = new LinkedHashMap<>();

    private record Key(String group, String method, double beta) {}

    AverageTableWriter(Study study, StudyFolder folder, RunCounts counts, Cancellation cancellation) {
        this.study = study;
        this.folder = folder;
        this.counts = counts;
        this.cancellation = cancellation;
    }

    List<DisorderAverage> write() {
        if (study.betas.isEmpty()) {
            return List.of();
        }
        table(
                "observations.csv",
                rows -> study.instances.forEach(
                        instance -> study.observers().forEach(method -> take(instance, method, rows))));
        List<DisorderAverage> averages = samples.entrySet().stream()
                .map(one -> one.getValue().average(one.getKey().group, one.getKey().method, one.getKey().beta))
                .toList();
        table("averages.csv", rows -> averages.forEach(average -> rows.accept(row(average))));
        return averages;
    }

    private void take(StudyInstance instance, StudyMethod method, Consumer<Map<String, ?>> rows) {
        List<Observations.AtBeta> measured = new ArrayList<>();
        study.runs(instance, method, study.betas).forEach(run -> {
            cancellation.check();
            String path = run.path();
            Optional<Observations> found = folder.readObservations(path, instance);
            Optional<String> failure = found.isPresent() ? Optional.empty() : folder.failure(path);
            found.ifPresent(observations -> measured.addAll(observations.rows()));
            counts.add(run, found.isPresent(), failure.isPresent()).ifPresent(row -> {
                row.put(
                        "flips",
                        found.map(one -> (double) one.provenance().flips()).orElse(Double.NaN));
                row.put("seconds", found.map(one -> one.provenance().seconds()).orElse(Double.NaN));
                row.put(
                        "trustedShare",
                        found.map(one -> DisorderSample.trustedShare(one.rows()))
                                .orElse(Double.NaN));
                row.put("file", found.isPresent() ? path : "");
                row.put(
                        "message",
                        failure.orElseGet(() -> String.join(
                                " ", found.orElseThrow().provenance().warnings())));
                rows.accept(row);
            });
        });
        if (!measured.isEmpty()) {
            OptionalInt side = instance.side().get();
            measured.stream()
                    .collect(Collectors.groupingBy(Observations.AtBeta::beta, TreeMap::new, Collectors.toList()))
                    .forEach((beta, runs) -> samples.computeIfAbsent(
                                    new Key(instance.group(), method.label(), beta), key -> new DisorderSample())
                            .add(instance.spins(), side, runs));
        }
    }

    static Map<String, Object> row(DisorderAverage average) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("group", average.group());
        row.put("method", average.method());
        row.put("beta", average.beta());
        row.put("instances", average.instances());
        row.put("trustedShare", average.trustedShare());
        for (Observable observable : Observable.values()) {
            put(row, observable.key(), average.values().getOrDefault(observable, NONE));
        }
        put(row, "u4", average.u4().orElse(NONE));
        put(row, "xiOverL", average.xiOverL().orElse(NONE));
        return row;
    }

    private static void put(Map<String, Object> row, String name, Measurement figure) {
        row.put(name, figure.value());
        row.put(name + "Error", figure.error());
    }

    private void table(String name, Consumer<Consumer<Map<String, ?>>> rows) {
        TableFiles.write(folder.toWrite(name), StudyTableWriter.FORMAT, Map.of(), rows);
    }
}
