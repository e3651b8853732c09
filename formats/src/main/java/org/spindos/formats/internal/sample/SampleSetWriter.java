package org.spindos.formats.internal.sample;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.instance.LiteralValues;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Writes states as dimod's {@code SampleSet.to_serializable(pack_samples=False)} does, with one row for each. */
public final class SampleSetWriter {
    private SampleSetWriter() {}

    public static void write(List<State> states, Instance instance, Map<String, Object> info, Writer out)
            throws IOException {
        int rows = states.size();
        JsonOutput json = new JsonOutput("{\n  \"type\": \"SampleSet\"", out);
        json.member("version", "{\"sampleset_schema\": \"3.2.0\"}");
        json.member("info", JsonOutput.value(info));
        json.member("num_variables", instance.spins());
        json.member("num_rows", rows);
        json.member("variable_labels", JsonOutput.list(LiteralValues.labelsAsJson(instance).stream()));
        json.member("variable_type", JsonOutput.string(instance.notation().isOverBits() ? "BINARY" : "SPIN"));
        json.member("sample_type", "\"int8\"");
        json.member("sample_packed", false);
        json.member("sample_data", arrayOpening("int8", List.of(rows, instance.spins())));
        json.rows("data", states.stream().map(state -> "[" + StateTable.values(state, instance) + "]"));
        out.write("}");
        json.member("vectors", "{\"energy\": " + arrayOpening("float64", List.of(rows)));
        json.member(
                "data", JsonOutput.list(states.stream().map(state -> JsonOutput.number(instance.energy(state)))) + "}");
        json.member("num_occurrences", arrayOpening("int64", List.of(rows)));
        json.member("data", Collections.nCopies(rows, 1) + "}}");
        json.finish();
    }

    /** Returns a serialised numpy array, up to where its data follow. */
    private static String arrayOpening(String type, List<Integer> shape) {
        return "{\"type\": \"array\", \"data_type\": \"" + type + "\", \"shape\": " + shape + ", \"use_bytes\": false";
    }
}
