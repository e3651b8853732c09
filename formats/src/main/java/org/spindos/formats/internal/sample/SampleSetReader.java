package org.spindos.formats.internal.sample;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.State;

/** Reads what dimod's {@code SampleSet.to_serializable()} gives, in schema 3. */
final class SampleSetReader {
    /** A share of independent samples from here up is within the scatter of its estimate. */
    private static final double NEARLY_INDEPENDENT = 0.5;

    private List<String> labels = List.of();
    private List<long[]> rows = List.of();
    private @Nullable List<Double> energies;
    private final Map<String, List<String>> vectors = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private final Map<String, Long> counts = new HashMap<>();
    private Vartype vartype = Vartype.SPIN;
    /** Schema 3.0 always packs, and does not say so. */
    private boolean packed = true;

    private double independent = Double.NaN;

    private SampleSetReader() {}

    static void read(Source source, SampleRows samples) {
        JsonInput.parse(source, in -> {
            SampleSetReader set = new SampleSetReader();
            set.readMembers(in);
            set.addTo(samples);
            return set;
        });
    }

    private void readMembers(JsonInput in) throws IOException {
        Set<String> seen = new HashSet<>();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            seen.add(name);
            switch (name) {
                case "type" -> in.requireText("SampleSet");
                case "variable_labels" -> labels = in.distinctLabels();
                case "variable_type" -> vartype = in.vartype("SPIN", "BINARY");
                case "sample_packed" -> packed = in.bool();
                case "num_variables", "num_rows" -> counts.put(name, in.whole());
                case "sample_data" ->
                    rows = array(
                            in,
                            row -> row.list(JsonInput::whole).stream()
                                    .mapToLong(Long::longValue)
                                    .toArray());
                case "vectors" -> readVectors(in);
                case "info" -> readInfo(in);
                case "version", "sample_type" -> in.skip();
                default -> {
                    unknown.add(name);
                    in.skip();
                }
            }
        }
        JsonInput.requireAll(seen, List.of("sample_data", "variable_labels", "variable_type"));
    }

    /** Our own draws say how many independent ones they are worth. */
    private void readInfo(JsonInput in) throws IOException {
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (name.equals("independent")) {
                String figure = SampleJsonReader.cell(in);
                independent = figure.isEmpty() ? Double.NaN : Double.parseDouble(figure);
            } else {
                in.skip();
            }
        }
    }

    private void readVectors(JsonInput in) throws IOException {
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (name.equals("energy")) {
                energies = array(in, JsonInput::real);
            } else {
                vectors.put(name, array(in, SampleJsonReader::cell));
            }
        }
    }

    /** Reads a serialised numpy array. */
    private static <T> List<T> array(JsonInput in, JsonInput.ValueReader<T> element) throws IOException {
        List<T> data = null;
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "data" -> data = in.list(element);
                case "use_bytes" -> in.refuseBytes();
                default -> in.skip();
            }
        }
        return JsonInput.required(data, "data");
    }

    private void addTo(SampleRows samples) {
        JsonInput.requireSize(
                "variable_labels", labels.size(), counts.getOrDefault("num_variables", (long) labels.size()));
        JsonInput.requireSize("sample_data", rows.size(), counts.getOrDefault("num_rows", (long) rows.size()));
        JsonInput.requireSize("energy", energies == null ? rows.size() : energies.size(), rows.size());
        int[] places = SpinColumns.of(labels, samples.graph);
        List<BigDecimal> weights = SampleJsonReader.weights(vectors, rows.size(), samples);
        SampleJsonReader.warnOfUnknown(unknown, samples);
        if (independent < NEARLY_INDEPENDENT * rows.size()) {
            samples.warn(
                    "these " + rows.size() + " draws are worth about " + Math.round(independent)
                            + " independent ones, but the tests take all as independent, and may reject them for that alone; draw fewer, or with a larger budget");
        }
        for (int k = 0; k < rows.size(); k++) {
            long[] row = rows.get(k);
            JsonInput.requireSize(
                    "a row of sample_data", row.length, packed ? (labels.size() + 31) / 32 : labels.size());
            if (packed) {
                refuseSpareBits(row);
            }
            samples.add(
                    Optional.of(State.fromDownSpins(places.length, i -> !isUp(row, places[i]))),
                    energies == null ? OptionalDouble.empty() : OptionalDouble.of(energies.get(k)),
                    weights.get(k));
        }
    }

    private void refuseSpareBits(long[] row) {
        for (int word = 0; word < row.length; word++) {
            if (row[word] >>> Math.min(32, labels.size() - 32 * word) != 0) {
                throw new InputException("the packed sample " + row[word] + " has more bits than there are variables");
            }
        }
    }

    /** Packed rows hold 32 variables in each number, the first in the lowest bit. */
    private boolean isUp(long[] row, int place) {
        if (packed) {
            return ((row[place / 32] >> (place % 32)) & 1) != 0;
        }
        if (row[place] != 1 && row[place] != (vartype == Vartype.SPIN ? -1 : 0)) {
            throw new InputException("a variable of vartype " + vartype + " cannot be " + row[place]);
        }
        return row[place] == 1;
    }
}
