package org.spindos.runtime.internal.study;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.spindos.analysis.BetaGrid;
import org.spindos.analysis.DisorderAverage;
import org.spindos.analysis.StudyFindings;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.model.InputException;
import org.spindos.model.internal.Spelling;
import org.spindos.runtime.Shard;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.internal.dispatch.Dispatcher;

/**
 * Instances x methods x seeds, as a TOML file gives them. Immutable.
 */
public final class Study {
    private static final int VERSION = 1;

    final List<StudyInstance> instances;
    final List<StudyMethod> methods;
    /** How many of the lowest levels are counted exactly for each instance, if any. */
    final OptionalInt referenceLevels;

    /** Where thermal averages are measured, in ascending order; empty if none are. */
    final List<Double> betas;
    /** Whether the runs estimate the density of states. */
    final boolean estimatesDos;

    private final List<Long> listedSeeds;
    private final int runs;

    private Study(TomlTable file, Path folder, StudyScale scale, Spindos spindos, Cancellation cancellation) {
        if (file.count("version", 1).orElse(VERSION) != VERSION) {
            throw file.error("only version " + VERSION + " of study files is known; this one needs a newer spindos");
        }
        file.allow(
                "version",
                "seeds",
                "runs",
                "flips",
                "time",
                "backend",
                "reference",
                "reference-levels",
                "observe",
                "dos",
                "instances",
                "methods");
        file.refuseBoth("seeds", "runs");
        listedSeeds = file.wholes("seeds");
        requireDistinct(file, listedSeeds.stream(), "the seed %s is listed twice, and would only repeat its runs");
        runs = Math.min(
                scale.runs(), listedSeeds.isEmpty() ? file.count("runs", 1).orElse(1) : listedSeeds.size());
        referenceLevels = referenceLevels(file);
        methods = methods(file, scale, spindos);
        betas = betas(file);
        estimatesDos = !file.has("dos") || file.flag("dos");
        checkObserving(file);
        instances = file.tables("instances").stream()
                .flatMap(table ->
                        new StudyInstanceReader(table, folder, scale.instances(), cancellation).read(spindos).stream())
                .toList();
        requireDistinct(
                file,
                instances.stream().map(StudyInstance::name),
                "two instances are named '%s'; give their [[instances]] tables different labels");
    }

    /**
     * Reads a study and checks all of it, down to each instance.
     *
     * @throws InputException naming the table and the key that are wrong
     */
    public static Study read(Path file, StudyScale scale, Spindos spindos, Cancellation cancellation) {
        return new Study(
                TomlTable.read(file),
                Objects.requireNonNullElse(file.getParent(), Path.of("")),
                scale,
                spindos,
                cancellation);
    }

    /** Returns what is left out, and what the readers of the instances had to assume. */
    public List<String> warnings() {
        return Stream.concat(
                        methods.stream()
                                .filter(method -> !betas.isEmpty() && !method.givesStates())
                                .map(method ->
                                        "'" + method.label() + "' gives no states, and is left out of averages.csv"),
                        instances.stream().flatMap(instance -> instance.warnings().stream()))
                .toList();
    }

    /**
     * Does the shard's runs that the folder does not have yet, and saves each as it ends. A run that fails is recorded, and
     * stops no other.
     *
     * @return how it went with the shard's runs and exact counts
     * @throws java.util.concurrent.CancellationException if the execution was cancelled; what was finished is kept
     */
    public Counts run(Path folder, Dispatcher dispatcher, Shard shard, Execution execution) {
        return new PendingRuns(this, new StudyFolder(folder), shard).run(dispatcher, execution);
    }

    /** Writes the tables and merged results of all that the folder holds of this study. */
    public Summary summarise(Path folder, Execution execution) {
        return new StudyTableWriter(this, new StudyFolder(folder), execution.cancellation()).write();
    }

    /** What a study's tables say. */
    public record Summary(StudyFindings findings, List<DisorderAverage> averages) {}

    /**
     * How many results a call made, kept and failed to make.
     *
     * @param kept what an earlier call had finished
     */
    public record Counts(long done, long kept, long failed) {}

    /** Lists all that the study calls for on one instance, always in the same order, which shards rely on. */
    Stream<WantedResult> wanted(StudyInstance instance) {
        return Stream.of(
                        referenceLevels.stream()
                                .mapToObj(levels -> new WantedResult(instance, Optional.empty(), levels, List.of())),
                        estimators().flatMap(method -> runs(instance, method, List.of())),
                        observers().flatMap(method -> runs(instance, method, betas)))
                .flatMap(results -> results);
    }

    Stream<WantedResult> runs(StudyInstance instance, StudyMethod method, List<Double> observedAt) {
        return seeds(method).mapToObj(seed -> new WantedResult(instance, Optional.of(method), seed, observedAt));
    }

    Stream<StudyMethod> estimators() {
        return methods.stream().filter(method -> estimatesDos);
    }

    Stream<StudyMethod> observers() {
        return methods.stream().filter(method -> !betas.isEmpty() && method.givesStates());
    }

    LongStream seeds(StudyMethod method) {
        int count = Math.min(runs, method.runs());
        return listedSeeds.isEmpty()
                ? LongStream.rangeClosed(1, count)
                : listedSeeds.stream().mapToLong(Long::longValue).limit(count);
    }

    private void checkObserving(TomlTable file) {
        if (betas.stream().anyMatch(beta -> !(beta >= 0 && Double.isFinite(beta)))) {
            throw file.error("'observe' lists values of beta, each finite and at least 0");
        }
        if (!estimatesDos && (betas.isEmpty() || referenceLevels.isPresent())) {
            throw file.error(
                    betas.isEmpty()
                            ? "with dos = false and no 'observe', there is nothing to do"
                            : "with dos = false, there is nothing to hold against a 'reference'");
        }
        for (StudyMethod method : methods) {
            if (!estimatesDos && !method.givesStates()) {
                throw file.error("with dos = false, '" + method.label() + "' has nothing to do: " + method.name()
                        + " gives no states to observe");
            }
        }
    }

    private static List<Double> betas(TomlTable file) {
        if (file.hasText("observe")) {
            return file.locating(() -> BetaGrid.parse(file.requiredText("observe")));
        }
        return file.numbers("observe").stream()
                .map(beta -> beta + 0.0)
                .distinct()
                .sorted()
                .toList();
    }

    private static OptionalInt referenceLevels(TomlTable file) {
        if (!file.text("reference").orElse("exact").equals("exact")) {
            throw file.error("'reference' can only be \"exact\"");
        }
        return file.has("reference") || file.has("reference-levels")
                ? OptionalInt.of(file.count("reference-levels", 1).orElse(Integer.MAX_VALUE))
                : OptionalInt.empty();
    }

    private static List<StudyMethod> methods(TomlTable file, StudyScale scale, Spindos spindos) {
        StudyMethod.budget(file);
        List<StudyMethod> all = file.tables("methods").stream()
                .map(table -> StudyMethod.read(table, file, scale, spindos))
                .toList();
        List<String> labels = all.stream().map(StudyMethod::label).toList();
        requireDistinct(file, labels.stream(), "two methods are labelled '%s'; give each its own 'label'");
        for (String wanted : scale.methods()) {
            if (!labels.contains(wanted)) {
                throw Spelling.unknownName("the study has no method labelled '" + wanted + "'", wanted, labels);
            }
        }
        return all.stream()
                .filter(method -> scale.methods().isEmpty() || scale.methods().contains(method.label()))
                .toList();
    }

    private static void requireDistinct(TomlTable file, Stream<?> values, String complaint) {
        Set<Object> seen = new HashSet<>();
        values.filter(value -> !seen.add(value)).findFirst().ifPresent(twin -> {
            throw file.error(complaint.replace("%s", twin.toString()));
        });
    }
}
