package org.spindos.formats.internal.observable;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.OverlapBins;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.ProvenanceMembers;
import org.spindos.formats.internal.TableFiles;
import org.spindos.formats.internal.instance.LiteralValues;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.json.JsonKind;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;

/** Writes thermal averages, with a row for each temperature. */
public final class ObservablesWriter {
    private ObservablesWriter() {}

    public static void write(Observations observations, Instance instance, Path file) {
        TableFiles.write(
                file,
                JsonKind.OBSERVABLES.format(),
                ProvenanceMembers.of(observations.provenance(), instance),
                OutputFile.extension(file).equals("json")
                        ? wholeRows(observations, instance)
                        : scalarRows(observations));
    }

    /** Returns what a {@code .json} file would hold. */
    public static String json(Observations observations, Instance instance) {
        StringWriter text = new StringWriter();
        try {
            TableFiles.json(
                            JsonKind.OBSERVABLES.format(),
                            ProvenanceMembers.of(observations.provenance(), instance),
                            wholeRows(observations, instance))
                    .writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static Consumer<Consumer<Map<String, ?>>> scalarRows(Observations observations) {
        // The rows of a table all have the same columns.
        Set<Observable> columns = new TreeSet<>();
        observations.rows().forEach(row -> columns.addAll(row.values().keySet()));
        return rows -> observations.rows().forEach(row -> rows.accept(scalars(row, columns)));
    }

    private static Consumer<Consumer<Map<String, ?>>> wholeRows(Observations observations, Instance instance) {
        List<JsonOutput.Verbatim> labels = LiteralValues.labelsAsJson(instance).stream()
                .map(JsonOutput.Verbatim::new)
                .toList();
        return rows -> observations.rows().forEach(row -> rows.accept(whole(row, instance.graph(), labels)));
    }

    private static Map<String, Object> scalars(Observations.AtBeta row, Set<Observable> columns) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("beta", row.beta());
        members.put("trusted", row.trusted());
        for (Observable column : columns) {
            Measurement figure = row.values().getOrDefault(column, new Measurement(Double.NaN, Double.NaN));
            members.put(column.key(), figure.value());
            members.put(column.key() + "Error", figure.error());
        }
        return members;
    }

    private static Map<String, Object> whole(Observations.AtBeta row, Graph graph, List<JsonOutput.Verbatim> labels) {
        Map<String, Object> members = scalars(row, row.values().keySet());
        OverlapBins bins = new OverlapBins(graph.size());
        addList(members, "pq", row.overlaps(), bins.count(), bin -> Stream.of(bins.centre(bin)));
        addList(members, "spins", row.spins(), graph.size(), spin -> Stream.of(labels.get(spin)));
        addList(
                members,
                "bonds",
                row.bonds(),
                graph.edgeCount(),
                edge -> Stream.of(labels.get(graph.first(edge)), labels.get(graph.second(edge))));
        return members;
    }

    /** Each entry is what the figure belongs to, its value, and its error. */
    private static void addList(
            Map<String, Object> members,
            String name,
            List<Measurement> figures,
            int size,
            IntFunction<Stream<Object>> subject) {
        if (!figures.isEmpty()) {
            JsonInput.requireSize('"' + name + '"', figures.size(), size);
            members.put(
                    name,
                    IntStream.range(0, size)
                            .mapToObj(k -> Stream.concat(
                                            subject.apply(k),
                                            Stream.of(
                                                    figures.get(k).value(),
                                                    figures.get(k).error()))
                                    .toList())
                            .toList());
        }
    }
}
