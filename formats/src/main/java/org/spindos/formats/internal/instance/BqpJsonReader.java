package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/** Reads bqpjson, whose energy is scale x (offset + the terms), over spins or bits. The terms (i, j) and (j, i) add up. */
final class BqpJsonReader {
    private static final List<String> REQUIRED =
            List.of("variable_ids", "variable_domain", "linear_terms", "quadratic_terms", "scale", "offset");

    private final TermCollector terms;
    private final Set<String> declared = new HashSet<>();
    /** The line that first names each variable. */
    private final Map<String, Integer> used = new LinkedHashMap<>();

    private BqpJsonReader(TermCollector terms) {
        this.terms = terms;
    }

    static LoadedInstance read(Source source, ReadSettings options) {
        BqpJsonReader reader = new BqpJsonReader(new TermCollector(source, options.withDefault(Duplicates.SUM)));
        reader.terms.fix(Sign.PLUS, "bqpjson files have");
        DomainAndScale stated = JsonInput.parse(source, reader::readMembers);
        reader.terms.fix(stated.vartype());
        reader.terms.scale(stated.scale(), stated.scaleLine());
        reader.used.forEach((label, line) -> {
            if (!reader.declared.contains(label)) {
                throw source.error(line, "the variable " + Source.quote(label) + " is not in \"variable_ids\"");
            }
        });
        return reader.terms.build("");
    }

    private record DomainAndScale(Vartype vartype, Rational scale, int scaleLine) {}

    private DomainAndScale readMembers(JsonInput in) throws IOException {
        Set<String> seen = new HashSet<>();
        Vartype vartype = Vartype.SPIN;
        Rational scale = Rational.ONE;
        int scaleLine = 0;
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            seen.add(name);
            switch (name) {
                case "variable_ids" -> in.list(JsonInput::label).forEach(this::declare);
                case "variable_domain" -> vartype = in.vartype("spin", "boolean");
                case "linear_terms" -> in.list(term -> readTerm(term, "id", "id"));
                case "quadratic_terms" -> in.list(term -> readTerm(term, "id_tail", "id_head"));
                case "offset" -> terms.offset(in.rational());
                case "scale" -> {
                    scale = in.rational();
                    scaleLine = in.line();
                }
                case "version", "id", "metadata", "description", "solutions" -> in.skip();
                default -> terms.skipMember(in, name);
            }
        }
        JsonInput.requireAll(seen, REQUIRED);
        in.endDocument();
        return new DomainAndScale(vartype, scale, scaleLine);
    }

    private void declare(String label) {
        if (!declared.add(label)) {
            throw new InputException("the variable " + Source.quote(label) + " is listed twice");
        }
        terms.spin(label);
    }

    private boolean readTerm(JsonInput in, String firstName, String secondName) throws IOException {
        String first = null;
        String second = null;
        BigDecimal value = null;
        int line = in.line();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            first = name.equals(firstName) ? in.label() : first;
            second = name.equals(secondName) ? in.label() : second;
            value = name.equals("coeff") ? in.decimal() : value;
            if (!List.of(firstName, secondName, "coeff").contains(name)) {
                terms.skipMember(in, name);
            }
        }
        String tail = JsonInput.required(first, firstName);
        String head = JsonInput.required(second, secondName);
        if (tail.equals(head) && !firstName.equals(secondName)) {
            throw new InputException("the variable " + Source.quote(tail) + " cannot be coupled to itself");
        }
        used.putIfAbsent(tail, line);
        used.putIfAbsent(head, line);
        terms.add(tail, head, JsonInput.required(value, "coeff"), line);
        return true;
    }
}
