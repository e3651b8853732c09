package org.spindos.formats.internal.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.Readout;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.State;

/** Reads what dimod's {@code SampleSet.to_serializable()} gives, in schema 3. */
public final class SampleSetReader {
    private List<String> labels = List.of();
    private List<long[]> rows = List.of();
    private @Nullable List<Double> energies;
    private @Nullable List<Long> occurrences;
    private final Map<String, Long> counts = new HashMap<>();
    private Vartype vartype = Vartype.SPIN;
    /** Schema 3.0 always packs, and does not say so. */
    private boolean packed = true;

    private SampleSetReader() {}

    public static List<Readout> read(Source source, Graph graph) {
        return JsonInput.parse(source, in -> {
            SampleSetReader set = new SampleSetReader();
            set.readMembers(in);
            List<Readout> reads = set.toReads(graph);
            in.endDocument();
            return reads;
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
                default -> in.skip();
            }
        }
        JsonInput.requireAll(seen, List.of("sample_data", "variable_labels", "variable_type"));
    }

    private void readVectors(JsonInput in) throws IOException {
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "energy" -> energies = array(in, JsonInput::real);
                case "num_occurrences" -> occurrences = array(in, JsonInput::whole);
                default -> in.skip();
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

    private List<Readout> toReads(Graph graph) {
        JsonInput.requireSize(
                "variable_labels", labels.size(), counts.getOrDefault("num_variables", (long) labels.size()));
        JsonInput.requireSize("sample_data", rows.size(), counts.getOrDefault("num_rows", (long) rows.size()));
        JsonInput.requireSize("energy", energies == null ? rows.size() : energies.size(), rows.size());
        JsonInput.requireSize("num_occurrences", occurrences == null ? rows.size() : occurrences.size(), rows.size());
        int[] places = SpinColumns.of(labels, graph);
        List<Readout> reads = new ArrayList<>();
        for (long[] row : rows) {
            JsonInput.requireSize(
                    "a row of sample_data", row.length, packed ? (labels.size() + 31) / 32 : labels.size());
            int k = reads.size();
            long count = occurrences == null ? 1 : occurrences.get(k);
            if (count < 0 || count > 1L << 40) {
                throw new InputException("a sample cannot occur " + count + " times");
            }
            reads.add(new Readout(
                    Optional.of(State.fromDownSpins(places.length, i -> !isUp(row, places[i]))),
                    energies == null ? OptionalDouble.empty() : OptionalDouble.of(energies.get(k)),
                    count));
        }
        return reads;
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
