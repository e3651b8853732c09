package org.spindos.runtime.internal.study;

import com.google.common.base.Suppliers;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.api.Cancellation;
import org.spindos.formats.DecimalMark;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.model.Defects;
import org.spindos.model.Duplicates;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.PeriodicCells;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.GeneratedInstance;
import org.spindos.runtime.Spindos;

/** Reads an {@code [[instances]]} table, and tries each instance that it names. */
final class StudyInstanceReader {
    private static final int MAX_COUNT = 1_000_000;

    private final TomlTable table;
    private final Path folder;
    private final int most;
    private final Cancellation cancellation;

    StudyInstanceReader(TomlTable table, Path folder, int most, Cancellation cancellation) {
        this.table = table;
        this.folder = folder;
        this.most = most;
        this.cancellation = cancellation;
    }

    List<StudyInstance> read(Spindos spindos) {
        table.refuseBoth("files", "generate");
        if (!table.has("files") && !table.has("generate")) {
            throw table.error("give 'files' or 'generate'");
        }
        return table.locating(() -> table.has("files") ? fromFiles() : generated(spindos));
    }

    private List<StudyInstance> fromFiles() {
        table.allow("files", "label", "sign", "format", "vartype", "duplicates", "decimal", "skip-lines", "maximise");
        ReadOptions options = options();
        List<String> patterns = table.texts("files");
        String group = table.text("label").orElse(patterns.get(0));
        return patterns.stream()
                .flatMap(pattern -> Globs.find(folder, pattern).stream())
                .distinct()
                .limit(most)
                .map(file -> {
                    cancellation.check();
                    LoadedInstance loaded = InstanceFiles.read(file, options);
                    Supplier<Instance> source =
                            () -> InstanceFiles.read(file, options).instance();
                    String name = table.text("label").map(label -> label + "/").orElse("")
                            + folder.toAbsolutePath()
                                    .normalize()
                                    .relativize(file.toAbsolutePath().normalize())
                                    .toString()
                                    .replace(File.separatorChar, '/');
                    return new StudyInstance(
                            name,
                            group,
                            loaded.instance().spins(),
                            loaded.instance().fingerprint(),
                            loaded.warnings(),
                            false,
                            source,
                            () -> side(source.get()));
                })
                .toList();
    }

    private ReadOptions options() {
        ReadOptions options = ReadOptions.defaults()
                .withSkippedLines(table.count("skip-lines", 0).orElse(0));
        options = table.choice("sign", List.of(Sign.values()))
                .map(options::withSign)
                .orElse(options);
        options = table.flag("maximise") ? options.maximising() : options;
        options = table.text("format").map(options::withFormat).orElse(options);
        options = table.choice("vartype", List.of(Vartype.values()))
                .map(options::withVartype)
                .orElse(options);
        options = table.choice("duplicates", List.of(Duplicates.ONCE, Duplicates.SUM))
                .map(options::withDuplicates)
                .orElse(options);
        return table.choice("decimal", List.of(DecimalMark.values()))
                .map(options::withDecimal)
                .orElse(options);
    }

    private List<StudyInstance> generated(Spindos spindos) {
        table.allow(
                "generate", "graph", "count", "seed", "label", "parameters", "dead-qubit-count", "dead-coupler-count");
        String kind = table.requiredText("generate");
        String specification = table.requiredText("graph");
        Function<GenerateRequest, GeneratedInstance> generator = generator(spindos, specification);
        Defects defects = Defects.none()
                .withRandomQubits(table.count("dead-qubit-count", 0).orElse(0))
                .withRandomCouplers(table.count("dead-coupler-count", 0).orElse(0));
        GenerateRequest request =
                GenerateRequest.of(kind).withParameters(table.parameters()).withDefects(defects);
        String group = table.text("label").orElse(kind + "-" + specification.replace(':', '-'));
        long first = table.whole("seed").orElse(1L);
        int count = Math.min(most, table.count("count", 1).orElse(1));
        if (count > MAX_COUNT) {
            throw table.error("'count' may be a million at most");
        }
        Supplier<OptionalInt> side = Suppliers.memoize(
                () -> side(generator.apply(request.withSeed(first)).instance()));
        return LongStream.range(0, count)
                .map(k -> first + k)
                .mapToObj(seed -> {
                    cancellation.check();
                    Supplier<Instance> source =
                            () -> generator.apply(request.withSeed(seed)).instance();
                    Instance instance = source.get();
                    return new StudyInstance(
                            group + "-" + seed,
                            group,
                            instance.spins(),
                            instance.fingerprint(),
                            List.of(),
                            true,
                            source,
                            side);
                })
                .toList();
    }

    /** A random graph is drawn anew from each instance's seed. */
    private Function<GenerateRequest, GeneratedInstance> generator(Spindos spindos, String specification) {
        if (Lattices.isSpecification(specification)) {
            return request -> spindos.generate(specification, request);
        }
        Graph graph = InstanceFiles.read(
                        Globs.resolve(folder, specification),
                        ReadOptions.defaults().forGraph())
                .instance()
                .graph();
        return request -> spindos.generate(graph, request);
    }

    private static OptionalInt side(Instance instance) {
        return PeriodicCells.of(instance.graph()).stream()
                .filter(cells -> IntStream.range(0, cells.axes()).allMatch(axis -> cells.side(axis) == cells.side(0)))
                .mapToInt(cells -> cells.side(0))
                .findFirst();
    }
}
