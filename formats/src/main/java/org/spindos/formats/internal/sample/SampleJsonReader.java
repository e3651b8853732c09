package org.spindos.formats.internal.sample;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;

/** Tells the JSON forms of samples apart, and reads the simplest of them: an object of bit strings and their counts. */
public final class SampleJsonReader {
    private static final Pattern NESTED_LIST = Pattern.compile("\\s*+\\[\\s*+[\\[{]");
    private static final Pattern PYTHON = Pattern.compile("\\s*+\\{\\s*+'");
    private static final Pattern BIT_STRING = Pattern.compile("(0b)?[01 _]++|[-+]++");
    private static final String FORMS =
            "save a dimod sample set, a bqpjson result, an object such as {\"0110\": 41}, or a table";

    private SampleJsonReader() {}

    public static boolean accepts(Source source) {
        return source.isJson() || NESTED_LIST.matcher(source.text()).lookingAt();
    }

    public static void read(Source source, SampleRows rows) {
        if (NESTED_LIST.matcher(source.text()).lookingAt()) {
            throw source.error("this seems to be a JSON list; " + FORMS + ", as pandas' to_csv does");
        }
        if (PYTHON.matcher(source.text()).lookingAt()) {
            throw source.error("this seems to be a printed Python dictionary; save it with json.dump");
        }
        List<String> members = JsonInput.parse(source, SampleJsonReader::memberNames);
        if (members.contains("sample_data")) {
            SampleSetReader.read(source, rows);
        } else if (members.contains("solutions")) {
            SolutionsReader.read(source, rows);
        } else if (members.stream().anyMatch(BIT_STRING.asMatchPredicate())) {
            JsonInput.parse(source, in -> readCounts(in, rows));
        } else {
            throw source.error("this seems to be " + kind(members) + "; " + FORMS);
        }
    }

    /** Returns a value of a column that may be unused: the number, or else nothing. */
    static String cell(JsonInput in) throws IOException {
        try {
            return in.decimal().toString();
        } catch (InputException e) {
            in.skip();
            return "";
        }
    }

    /** Returns each row's count or probability, from the column that holds them. */
    static List<BigDecimal> weights(Map<String, List<String>> columns, int size, SampleRows rows) {
        List<CountColumn.Candidate> candidates = columns.entrySet().stream()
                .map(column -> new CountColumn.Candidate(column.getKey(), column.getValue()))
                .toList();
        OptionalInt chosen = rows.chooseCounts(candidates);
        if (chosen.isEmpty()) {
            return Collections.nCopies(size, BigDecimal.ONE);
        }
        CountColumn.Candidate counts = candidates.get(chosen.getAsInt());
        JsonInput.requireSize(Source.quote(counts.name()), counts.cells().size(), size);
        if (counts.cells().contains("")) {
            throw new InputException(Source.quote(counts.name()) + " must be a number for every sample");
        }
        return counts.cells().stream().map(BigDecimal::new).toList();
    }

    /** Warns of members that no rule covers. */
    static void warnOfUnknown(List<String> members, SampleRows rows) {
        members.stream().limit(5).forEach(name -> rows.warn("ignoring the member " + Source.quote(name)));
    }

    private static String kind(List<String> members) {
        if (members.contains("levels")) {
            return "a density of states, which belongs after --dos";
        }
        if (List.of("linear_biases", "quadratic_terms", "couplings").stream().anyMatch(members::contains)) {
            return "an instance without samples, which belongs after --instance";
        }
        if (members.stream().anyMatch(name -> name.startsWith("0x"))) {
            return "counts of hexadecimal outcomes, which Qiskit's get_counts() turns into bit strings";
        }
        return members.contains("variable_labels") ? "a dimod sample set of a schema before 3" : "JSON without samples";
    }

    private static List<String> memberNames(JsonInput in) throws IOException {
        List<String> names = new ArrayList<>();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            names.add(name);
            in.skip();
        }
        in.endDocument();
        return names;
    }

    private static SampleRows readCounts(JsonInput in, SampleRows rows) throws IOException {
        boolean counted = rows.chooseCounts(List.of(new CountColumn.Candidate("counts", List.of())))
                .isPresent();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            rows.add(
                    Optional.of(rows.bitString(name)), OptionalDouble.empty(), counted ? in.decimal() : BigDecimal.ONE);
        }
        return rows;
    }
}
