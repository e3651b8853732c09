package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.json.JsonKind;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Planted;
import org.spindos.model.Rational;

/** Writes an instance as native JSON. */
final class InstanceJsonWriter {
    private InstanceJsonWriter() {}

    static void write(Instance instance, Writer out) throws IOException {
        Graph graph = instance.graph();
        EnergyScale scale = instance.scale();
        List<String> labels = LiteralValues.labelsAsJson(instance);
        LongFunction<String> weight = NumberSyntax.multiplesOf(scale.unit());
        JsonOutput json = new JsonOutput(JsonKind.INSTANCE.opening(), out);
        json.member("spins", JsonOutput.list(labels.stream()));
        if (!scale.unit().denominator().equals(BigInteger.ONE)) {
            json.member("unit", JsonOutput.string(NumberSyntax.exact(scale.unit())));
        }
        json.rows(
                "couplings",
                IntStream.range(0, graph.edgeCount())
                        .mapToObj(e ->
                                bond(labels, graph.first(e), graph.second(e), weight.apply(instance.coupling(e)))));
        json.rows(
                "fields",
                IntStream.range(0, graph.size())
                        .filter(i -> instance.field(i) != 0)
                        .mapToObj(i -> "[" + labels.get(i) + ", " + weight.apply(instance.field(i)) + "]"));
        json.member("offset", exact(scale.offset()));
        if (instance.planted().isPresent()) {
            json.member("planted", planted(instance.planted().get(), labels));
        }
        json.finish();
    }

    private static String planted(Planted planted, List<String> labels) {
        Stream<String> terms = planted.terms().stream()
                .map(term -> JsonOutput.list(
                        term.stream().map(bond -> bond(labels, bond.first(), bond.second(), exact(bond.coupling())))));
        return "{\n    \"state\": " + JsonOutput.state(planted.state()) + ",\n    \"energy\": "
                + exact(planted.energy()) + ",\n    \"terms\": " + JsonOutput.lines(terms, "    ") + "\n  }";
    }

    private static String bond(List<String> labels, int first, int second, String coupling) {
        return "[" + labels.get(first) + ", " + labels.get(second) + ", " + coupling + "]";
    }

    private static String exact(Rational value) {
        String text = NumberSyntax.exact(value);
        return text.contains("/") ? JsonOutput.string(text) : text;
    }
}
