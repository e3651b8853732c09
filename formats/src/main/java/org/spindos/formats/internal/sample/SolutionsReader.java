package org.spindos.formats.internal.sample;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;

/** Reads the {@code solutions} of a bqpjson file: lists of values as dwisc writes them, or the schema's assignments. */
final class SolutionsReader {
    /** The problem itself, which the instance gives, and the record of the run. */
    private static final Pattern KNOWN = Pattern.compile("version|id|description|metadata|variable_domain|scale|offset"
            + "|(linear|quadratic)_terms|timing|collection_(start|end)|solve_ising_args");

    /** The labels are empty if they are the file's variable_ids. */
    private record Solution(List<String> labels, List<String> values, OptionalDouble energy) {}

    private List<String> variables = List.of();
    private List<Solution> solutions = List.of();
    private final Map<String, List<String>> columns = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    private SolutionsReader() {}

    static void read(Source source, SampleRows rows) {
        JsonInput.parse(source, in -> {
            SolutionsReader file = new SolutionsReader();
            file.readMembers(in);
            file.addTo(rows);
            return file;
        });
    }

    private void readMembers(JsonInput in) throws IOException {
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "variable_ids" -> variables = in.distinctLabels();
                case "solutions" -> solutions = in.list(this::solution);
                default -> {
                    if (!KNOWN.matcher(name).matches()) {
                        unknown.add(name);
                    }
                    in.skip();
                }
            }
        }
    }

    private Solution solution(JsonInput in) throws IOException {
        List<String> labels = new ArrayList<>();
        List<String> values = null;
        OptionalDouble energy = OptionalDouble.empty();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "solution" -> values = in.list(value -> value.decimal().toString());
                case "assignment" -> values = in.list(entry -> assigned(entry, labels));
                case "energy", "evaluation" -> energy = OptionalDouble.of(in.real());
                case "id", "description" -> in.skip();
                default ->
                    columns.computeIfAbsent(name, unused -> new ArrayList<>()).add(SampleJsonReader.cell(in));
            }
        }
        return new Solution(labels, JsonInput.required(values, "solution"), energy);
    }

    /** Adds the label of one assignment, and returns its value. */
    private static String assigned(JsonInput in, List<String> labels) throws IOException {
        Map<String, String> members = in.map(JsonInput::label);
        labels.add(JsonInput.required(members.get("id"), "id"));
        return JsonInput.required(members.get("value"), "value");
    }

    private void addTo(SampleRows rows) {
        List<BigDecimal> weights = SampleJsonReader.weights(columns, solutions.size(), rows);
        SampleJsonReader.warnOfUnknown(unknown, rows);
        if (columns.isEmpty()) {
            rows.warn("the solutions have no num_occurrences, so each is taken as one sample");
        }
        int[] usual = variables.isEmpty() ? new int[0] : SpinColumns.of(variables, rows.graph);
        for (int k = 0; k < solutions.size(); k++) {
            Solution solution = solutions.get(k);
            int[] places = solution.labels.isEmpty() ? usual : SpinColumns.of(solution.labels, rows.graph);
            if (places.length == 0) {
                throw new InputException("\"variable_ids\" is missing, so the order of the spins is unknown");
            }
            JsonInput.requireSize("solution " + (k + 1), solution.values.size(), places.length);
            rows.add(Optional.of(rows.state(i -> solution.values.get(places[i]))), solution.energy, weights.get(k));
        }
    }
}
