package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** Reads what dimod's {@code BinaryQuadraticModel.to_serializable()} gives, in schema 2 or 3. */
final class DimodModelReader {
    private static final List<String> REQUIRED = List.of(
            "variable_labels",
            "variable_type",
            "linear_biases",
            "quadratic_biases",
            "quadratic_head",
            "quadratic_tail",
            "offset");
    /** A float that was widened to a double prints with at least this many digits, unless it is short anyway. */
    private static final int WIDENED_DIGITS = 14;

    private final Map<String, Long> counts = new HashMap<>();
    private List<String> labels = List.of();
    private List<BigDecimal> linear = List.of();
    private List<BigDecimal> quadratic = List.of();
    private List<Long> heads = List.of();
    private List<Long> tails = List.of();
    private BigDecimal offset = BigDecimal.ZERO;
    private Vartype vartype = Vartype.SPIN;
    private boolean singlePrecision;
    private int line;

    private DimodModelReader() {}

    static LoadedInstance read(Source source, ReadSettings options) {
        TermCollector terms = new TermCollector(source, options);
        terms.fix(Sign.PLUS, "dimod's files have");
        DimodModelReader model = new DimodModelReader();
        terms.fix(JsonInput.parse(source, in -> {
            model.readMembers(in, terms);
            terms.textLabels(in.textLabels());
            model.addTo(terms);
            in.endDocument();
            return model.vartype;
        }));
        return terms.build("");
    }

    private void readMembers(JsonInput in, TermCollector terms) throws IOException {
        Set<String> seen = new HashSet<>();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            seen.add(name);
            switch (name) {
                case "type" -> in.requireText("BinaryQuadraticModel");
                case "use_bytes" -> in.refuseBytes();
                case "variable_labels" -> labels = in.distinctLabels();
                case "variable_type" -> vartype = in.vartype("SPIN", "BINARY");
                case "bias_type" -> singlePrecision = in.string().equals("float32");
                case "num_variables", "num_interactions" -> counts.put(name, in.whole());
                case "offset" -> offset = in.decimal();
                case "linear_biases" -> linear = in.list(JsonInput::decimal);
                case "quadratic_head" -> heads = in.list(JsonInput::whole);
                case "quadratic_tail" -> tails = in.list(JsonInput::whole);
                case "quadratic_biases" -> {
                    line = in.line();
                    quadratic = in.list(JsonInput::decimal);
                }
                case "version", "info", "index_type" -> in.skip();
                default -> terms.skipMember(in, name);
            }
        }
        JsonInput.requireAll(seen, REQUIRED);
    }

    private void addTo(TermCollector terms) {
        long variables = counts.getOrDefault("num_variables", (long) labels.size());
        long interactions = counts.getOrDefault("num_interactions", (long) quadratic.size());
        JsonInput.requireSize("variable_labels", labels.size(), variables);
        JsonInput.requireSize("linear_biases", linear.size(), variables);
        JsonInput.requireSize("quadratic_biases", quadratic.size(), interactions);
        JsonInput.requireSize("quadratic_head", heads.size(), interactions);
        JsonInput.requireSize("quadratic_tail", tails.size(), interactions);
        terms.offset(Rational.of(asMeant(offset)));
        for (int i = 0; i < labels.size(); i++) {
            terms.add(labels.get(i), labels.get(i), asMeant(linear.get(i)), line);
        }
        for (int k = 0; k < quadratic.size(); k++) {
            long head = heads.get(k);
            long tail = tails.get(k);
            if (head == tail || Math.min(head, tail) < 0 || Math.max(head, tail) >= labels.size()) {
                throw new InputException("interaction " + k + " joins the indices " + head + " and " + tail
                        + ", which are not two of the variables");
            }
            terms.add(labels.get((int) head), labels.get((int) tail), asMeant(quadratic.get(k)), line);
        }
    }

    /** In single precision, 0.1 is written as 0.10000000149011612. */
    private BigDecimal asMeant(BigDecimal value) {
        boolean widened = singlePrecision
                && value.precision() >= WIDENED_DIGITS
                && Double.compare(value.floatValue(), value.doubleValue()) == 0
                && Float.isFinite(value.floatValue());
        return widened ? new BigDecimal(Float.toString(value.floatValue())) : value;
    }
}
