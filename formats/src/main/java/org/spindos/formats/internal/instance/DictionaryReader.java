package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.literal.Literal;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;
import org.spindos.model.Rational;

/**
 * Reads models as Python prints them, or as JSON: a QUBO dictionary, named parts such as h, J and offset, or a tuple of
 * such parts. A part may be a dictionary, a vector, a matrix, or a list of rows.
 */
final class DictionaryReader {
    private enum Part {
        FIELDS("h|linear|fields|biases"),
        COUPLINGS("J|quadratic|couplings"),
        QUBO("Q|(?i:qubo)"),
        OFFSET("offset|constant"),
        VARTYPE("vartype");

        private final String names;

        Part(String names) {
            this.names = names;
        }

        static Optional<Part> named(String name) {
            return Stream.of(values()).filter(part -> name.matches(part.names)).findFirst();
        }
    }

    private final Source source;
    private final ReadSettings options;
    private final Map<Part, Literal> parts = new EnumMap<>(Part.class);
    private final LiteralValues values = new LiteralValues();
    private final List<String> warnings = new ArrayList<>();
    private Rational offset = Rational.ZERO;

    /** Whether pairs were written as strings, as in JSON. Then so were the labels in h. */
    private boolean hasStringKeys;

    private DictionaryReader(Source source, ReadSettings options) {
        this.source = source;
        this.options = options;
    }

    /** Tells whether the member of a JSON object shows it to be such a model. */
    static boolean isShownBy(String member) {
        return member.matches("h|J|Q|linear|quadratic|(?i:qubo)|.*,.*");
    }

    static LoadedInstance read(Literal model, Source source, Comments comments, ReadSettings options) {
        DictionaryReader reader = new DictionaryReader(source, options);
        reader.findParts(model);
        return reader.build(comments);
    }

    private void findParts(Literal model) {
        if (!(model instanceof Literal.Pairs named)) {
            findUnnamedParts(model.elements(), model.line());
        } else if (named.keys().stream()
                .noneMatch(key -> key.scalar().flatMap(Part::named).isPresent())) {
            if (named.values().size() == 1 && named.values().get(0) instanceof Literal.Pairs only) {
                findParts(only);
            } else {
                parts.put(bareKind(named), named);
            }
        } else {
            for (int k = 0; k < named.keys().size(); k++) {
                Literal key = named.keys().get(k);
                String name = key.scalar().orElse("");
                Optional<Part> part = Part.named(name);
                if (part.isEmpty()) {
                    warnings.add(source.place(key.line()) + ": " + Source.quote(name)
                            + " is ignored; the parts of a model are h, J, Q, offset and vartype");
                } else if (parts.put(part.get(), named.values().get(k)) != null) {
                    throw source.error(key.line(), Source.quote(name) + " repeats an earlier part of the model");
                }
            }
        }
    }

    /** As dimod gives them: (Q, offset), (h, J), (h, J, offset), or (linear, quadratic, offset, vartype). */
    private void findUnnamedParts(List<Literal> items, int line) {
        boolean isQubo = items.size() == 2 && items.get(1) instanceof Literal.Atom;
        List<Part> order = isQubo
                ? List.of(Part.QUBO, Part.OFFSET)
                : List.of(Part.FIELDS, Part.COUPLINGS, Part.OFFSET, Part.VARTYPE);
        if (items.size() < 2 || items.size() > order.size()) {
            throw source.error(line, "expected one model, such as (h, J), (h, J, offset) or (Q, offset)");
        }
        IntStream.range(0, items.size()).forEach(k -> parts.put(order.get(k), items.get(k)));
    }

    /** Only a QUBO has keys (i, i) in dimod. Without them, nothing tells spins from bits. */
    private Part bareKind(Literal.Pairs terms) {
        if (options.vartype().isPresent()) {
            return options.vartype().get() == Vartype.BINARY ? Part.QUBO : Part.COUPLINGS;
        }
        boolean[] hasDiagonal = {false};
        terms.keys()
                .forEach(key -> source.at(
                        key.line(),
                        () -> hasDiagonal[0] |= Set.copyOf(labels(key)).size() == 1));
        if (!hasDiagonal[0] && options.sign().isEmpty() && options.needsSign()) {
            throw source.error(
                    "this dictionary could be a QUBO or the couplings of spins; pass --vartype binary or --vartype spin");
        }
        if (hasDiagonal[0] && options.needsSign()) {
            warnings.add(
                    source.path()
                            + " is read as a QUBO, over bits; pass --vartype binary to confirm, or --vartype spin if (i, i) is a field");
        }
        return hasDiagonal[0] ? Part.QUBO : Part.COUPLINGS;
    }

    private LoadedInstance build(Comments comments) {
        Literal qubo = parts.get(Part.QUBO);
        if (qubo != null && (parts.containsKey(Part.FIELDS) || parts.containsKey(Part.COUPLINGS))) {
            throw source.error(qubo.line(), "a model has Q, or h and J, but not both");
        }
        // x'Qx adds both sides of the diagonal.
        TermCollector terms = qubo == null
                ? quadratic(Optional.ofNullable(parts.get(Part.COUPLINGS)), options, false)
                : quadratic(Optional.of(qubo), options.withDefault(Duplicates.SUM), true);
        if (qubo != null) {
            terms.fix(Vartype.BINARY);
        }
        Optional.ofNullable(parts.get(Part.FIELDS)).ifPresent(fields -> addFields(fields, terms));
        Optional.ofNullable(parts.get(Part.OFFSET))
                .ifPresent(value ->
                        source.at(value.line(), () -> offset = offset.plus(Rational.of(LiteralValues.number(value)))));
        Optional.ofNullable(parts.get(Part.VARTYPE)).ifPresent(vartype -> {
            String name = vartype.scalar().orElse("").replace("Vartype.", "").toUpperCase(Locale.ROOT);
            if (!name.matches("SPIN|BINARY")) {
                throw source.error(vartype.line(), "the vartype is SPIN or BINARY, not " + Source.quote(name));
            }
            terms.fix(Vartype.valueOf(name));
            terms.fix(Sign.PLUS, "dimod's models have");
        });
        terms.follow(comments);
        if (offset.signum() != 0) {
            terms.offset(offset);
        }
        terms.textLabels(values.textLabels);
        terms.warnings.addAll(warnings);
        return terms.build("");
    }

    private TermCollector quadratic(Optional<Literal> part, ReadSettings settings, boolean isQubo) {
        if (part.isPresent() && part.get() instanceof Literal.Items rows && isMatrix(rows)) {
            return matrix(rows.items(), settings, isQubo);
        }
        TermCollector terms = new TermCollector(source, settings);
        Set<List<String>> seen = new HashSet<>();
        part.ifPresent(entries -> forEach(entries, (key, value) -> {
            List<String> labels = labels(key);
            hasStringKeys |= key instanceof Literal.Text;
            if (entries instanceof Literal.Pairs && !seen.add(labels)) {
                throw new InputException("this key stands twice, and Python would keep only the last; remove one");
            }
            if (labels.isEmpty()) {
                offset = offset.plus(Rational.of(value));
            } else {
                terms.add(labels.get(0), labels.get(labels.size() - 1), value, key.line());
            }
        }));
        return terms;
    }

    private boolean isMatrix(Literal.Items rows) {
        int size = rows.items().size();
        boolean square = size > 0
                && rows.items().stream()
                        .allMatch(row -> row instanceof Literal.Items cells
                                && cells.items().size() == size
                                && cells.items().stream().allMatch(Literal.Atom.class::isInstance));
        if (square && size == 3 && !options.format().equals(Optional.of(InstanceFormat.MATRIX))) {
            // Three rows (i, j, J) have whole labels, of which two differ in each.
            boolean mayBeList = rows.items().stream()
                    .map(Literal::elements)
                    .allMatch(row -> row.subList(0, 2).stream()
                                    .allMatch(
                                            cell -> cell.scalar().orElseThrow().matches("[0-9]+"))
                            && !row.get(0).scalar().equals(row.get(1).scalar()));
            if (mayBeList && !options.format().equals(Optional.of(InstanceFormat.LIST))) {
                throw source.error(
                        rows.line(),
                        "these rows could be a 3 x 3 matrix or a list of (i, j, J); pass --format matrix or --format list");
            }
            return !mayBeList;
        }
        return square;
    }

    private TermCollector matrix(List<Literal> rows, ReadSettings settings, boolean isQubo) {
        SquareMatrix matrix = new SquareMatrix();
        IntStream.range(0, rows.size())
                .forEach(i -> source.at(rows.get(i).line(), () -> {
                    for (int j = 0; j < rows.size(); j++) {
                        matrix.add(
                                i,
                                j,
                                LiteralValues.number(rows.get(i).elements().get(j)),
                                rows.get(i).line());
                    }
                }));
        if (parts.get(Part.FIELDS) instanceof Literal.Items fields
                && fields.items().size() != rows.size()
                && !fields.items().isEmpty()) {
            throw source.error(
                    fields.line(), "h has " + fields.items().size() + " values, but J has " + rows.size() + " rows");
        }
        if (parts.containsKey(Part.FIELDS) && matrix.hasDiagonal()) {
            throw source.error(
                    rows.get(0).line(), "beside h, the diagonal of J could be more fields or a constant; set it to 0");
        }
        return matrix.toTerms(
                source,
                IntStream.range(0, rows.size()).mapToObj(Integer::toString).toList(),
                settings,
                !isQubo);
    }

    private void addFields(Literal fields, TermCollector terms) {
        Literal entries = fields;
        if (fields instanceof Literal.Items vector
                && vector.items().stream().allMatch(Literal.Atom.class::isInstance)) {
            List<Literal> indices = IntStream.range(0, vector.items().size())
                    .<Literal>mapToObj(i -> new Literal.Atom(Integer.toString(i), vector.line()))
                    .toList();
            entries = new Literal.Pairs(indices, vector.items(), vector.line());
        }
        boolean inRows = entries instanceof Literal.Items;
        forEach(entries, (key, value) -> {
            if (inRows && key.elements().size() != 1) {
                throw new InputException("h is a vector, a dictionary, or a list of (i, h)");
            }
            Literal spin = inRows ? key.elements().get(0) : key;
            String label = values.label(hasStringKeys ? LiteralValues.unquoted(spin, false) : spin);
            terms.add(label, label, value, key.line());
        });
    }

    /** Visits the entries of a dictionary, or rows whose last element is the value. */
    private void forEach(Literal part, BiConsumer<Literal, BigDecimal> entry) {
        if (part instanceof Literal.Pairs pairs) {
            IntStream.range(0, pairs.keys().size())
                    .forEach(k -> source.at(
                            pairs.keys().get(k).line(),
                            () -> entry.accept(
                                    pairs.keys().get(k),
                                    LiteralValues.number(pairs.values().get(k)))));
        } else if (part instanceof Literal.Items rows) {
            rows.items()
                    .forEach(row -> source.at(row.line(), () -> {
                        List<Literal> cells = row.elements();
                        if (cells.size() < 2) {
                            throw new InputException("a row has labels and then a value");
                        }
                        entry.accept(
                                new Literal.Items(cells.subList(0, cells.size() - 1), row.line()),
                                LiteralValues.number(cells.get(cells.size() - 1)));
                    }));
        } else {
            throw source.error(part.line(), "expected a dictionary or a list, but found a single value");
        }
    }

    private List<String> labels(Literal key) {
        if (!(LiteralValues.unquoted(key, true) instanceof Literal.Items tuple)) {
            throw new InputException("expected a pair (i, j) as the key, or a model with the parts h and J, or Q");
        }
        if (tuple.items().size() > 2) {
            throw new InputException("this model has " + Lookalikes.MANY_SPINS);
        }
        return tuple.items().stream().map(values::label).toList();
    }
}
