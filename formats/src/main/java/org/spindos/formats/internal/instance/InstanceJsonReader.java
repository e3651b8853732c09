package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.json.JsonKind;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Notation;
import org.spindos.model.Planted;
import org.spindos.model.Rational;
import org.spindos.model.State;
import org.spindos.model.internal.Labels;

/** Reads an instance from native JSON, whose members may come in any order. */
final class InstanceJsonReader {
    private static final String COUPLING = "a coupling [i, j, J]";
    private static final String FIELD = "a field [i, h]";

    private record LabelledBond(String first, String second, Rational coupling, int line) {}

    private record StatedPlanting(State state, Rational energy, List<List<LabelledBond>> terms, int line) {}

    private final Source source;
    private final InstanceBuilder builder = Instance.builder();
    private final IntStream.Builder termLines = IntStream.builder();

    /** The position of each label in "spins", which is also its position in a planted state. */
    private final Labels positions = new Labels();

    /** The line that first names each label that was not in "spins" by then. */
    private final Map<String, Integer> undeclared = new LinkedHashMap<>();

    private Set<String> textLabels = Set.of();
    private boolean hasSpins;
    private @Nullable StatedPlanting planting;

    private InstanceJsonReader(Source source) {
        this.source = source;
    }

    static LoadedInstance read(Source source, ReadSettings options) {
        JsonKind.INSTANCE.check(source);
        if (options.sign().orElse(Sign.MINUS) == Sign.PLUS) {
            throw source.error("spindos JSON always has the sign minus, but --sign plus was given; drop the option");
        }
        if (options.vartype().orElse(Vartype.SPIN) != Vartype.SPIN) {
            throw source.error("spindos JSON always holds spins; drop --vartype");
        }
        InstanceJsonReader reader = new InstanceJsonReader(source);
        options.duplicates().ifPresent(reader.builder::duplicates);
        return JsonInput.parse(source, reader::readMembers).build();
    }

    private InstanceJsonReader readMembers(JsonInput in) throws IOException {
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "format", "version", "metadata" -> in.skip();
                case "spins" -> readSpins(in);
                case "couplings" -> readTerms(in, true);
                case "fields" -> readTerms(in, false);
                case "offset" -> builder.offset(in.rational());
                case "unit" -> builder.unit(in.rational());
                case "planted" -> planting = readPlanting(in);
                default -> throw unknown(name, "spins, couplings, fields, offset, unit, planted, metadata");
            }
        }
        in.endDocument();
        textLabels = in.textLabels();
        return this;
    }

    private void readSpins(JsonInput in) throws IOException {
        hasSpins = true;
        in.startArray("a list of labels");
        while (in.nextElement()) {
            String label = in.label();
            if (positions.find(label) >= 0) {
                throw new InputException("spin " + Source.quote(label) + " is listed twice");
            }
            positions.add(label);
            builder.spin(label);
        }
    }

    private void readTerms(JsonInput in, boolean couplings) throws IOException {
        String shape = couplings ? COUPLING : FIELD;
        in.startArray("a list, each entry " + shape);
        while (in.nextElement()) {
            in.startArray(shape);
            termLines.add(in.line());
            String first = spin(in.element(shape));
            if (couplings) {
                builder.coupling(
                        first, spin(in.element(shape)), in.element(shape).decimal());
            } else {
                builder.field(first, in.element(shape).decimal());
            }
            in.endArray(shape);
        }
    }

    private String spin(JsonInput in) throws IOException {
        String label = in.label();
        if (positions.find(label) < 0) {
            undeclared.putIfAbsent(label, in.line());
        }
        return label;
    }

    private static StatedPlanting readPlanting(JsonInput in) throws IOException {
        int line = in.line();
        State state = null;
        Rational energy = null;
        List<List<LabelledBond>> terms = List.of();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "state" -> state = in.state();
                case "energy" -> energy = in.rational();
                case "terms" -> terms = in.list(term -> term.list(InstanceJsonReader::readBond));
                default -> throw unknown(name, "state, energy, terms");
            }
        }
        return new StatedPlanting(
                JsonInput.required(state, "state"), JsonInput.required(energy, "energy"), terms, line);
    }

    private static LabelledBond readBond(JsonInput in) throws IOException {
        in.startArray(COUPLING);
        LabelledBond labelled = new LabelledBond(
                in.element(COUPLING).label(),
                in.element(COUPLING).label(),
                in.element(COUPLING).rational(),
                in.line());
        in.endArray(COUPLING);
        return labelled;
    }

    private LoadedInstance build() {
        undeclared.forEach((label, line) -> {
            if (hasSpins && positions.find(label) < 0) {
                throw source.error(line, "spin " + Source.quote(label) + " is not in \"spins\"");
            }
        });
        if (positions.size() == 0 && undeclared.isEmpty()) {
            throw source.error("the instance has no spins");
        }
        int[] lines = termLines.build().toArray();
        IntFunction<String> origin = term -> source.place(lines[term]);
        List<String> warnings =
                TermCollector.dropNoise(builder, origin).stream().toList();
        Instance instance = builder.build(origin).withNotation(Notation.PLAIN.withTextLabels(textLabels));
        return new LoadedInstance(
                planting == null ? instance : instance.withPlanted(planted(planting, instance.graph())), warnings);
    }

    private Planted planted(StatedPlanting planting, Graph graph) {
        if (planting.state().size() != positions.size() || !hasSpins) {
            throw source.error(
                    planting.line(),
                    "the planted state has " + planting.state().size() + " values, but \"spins\" lists "
                            + positions.size());
        }
        State state = State.fromDownSpins(
                graph.size(),
                i -> planting.state().spin(positions.find(graph.labels().get(i))) < 0);
        List<List<Planted.Bond>> terms = planting.terms().stream()
                .map(term ->
                        term.stream().map(labelled -> bond(labelled, graph)).toList())
                .toList();
        return new Planted(state, planting.energy(), terms);
    }

    private Planted.Bond bond(LabelledBond labelled, Graph graph) {
        OptionalInt first = graph.node(labelled.first());
        OptionalInt second = graph.node(labelled.second());
        if (first.isEmpty() || second.isEmpty() || first.equals(second)) {
            throw source.error(
                    labelled.line(),
                    "a planted term couples " + Source.quote(labelled.first()) + " and "
                            + Source.quote(labelled.second()) + ", which are not two of the spins");
        }
        return new Planted.Bond(first.getAsInt(), second.getAsInt(), labelled.coupling());
    }

    /** A misspelt member would otherwise drop terms silently. */
    private static InputException unknown(String name, String known) {
        return new InputException("unknown member " + Source.quote(name) + "; the members are " + known);
    }
}
