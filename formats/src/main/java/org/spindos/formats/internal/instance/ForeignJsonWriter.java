package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Writes the JSON of dimod and of bqpjson, with the sign plus. */
public final class ForeignJsonWriter {
    private ForeignJsonWriter() {}

    public static void writeDimod(Instance instance, boolean overBits, Writer out) throws IOException {
        Graph graph = instance.graph();
        LongFunction<String> weight = NumberSyntax.multiplesOf(instance.scale().unit());
        JsonOutput json = new JsonOutput("{\n  \"type\": \"BinaryQuadraticModel\"", out);
        json.member("version", "{\"bqm_schema\": \"3.0.0\"}");
        json.member("use_bytes", false);
        json.member("index_type", "\"int32\"");
        json.member("bias_type", "\"float64\"");
        json.member("num_variables", graph.size());
        json.member("num_interactions", graph.edgeCount());
        json.member("variable_labels", JsonOutput.list(LiteralValues.labelsAsJson(instance).stream()));
        json.member("variable_type", overBits ? "\"BINARY\"" : "\"SPIN\"");
        json.member(
                "offset",
                NumberSyntax.rounded(
                        overBits
                                ? BinaryVariables.offset(instance)
                                : instance.scale().offset()));
        json.member("info", "{}");
        json.member(
                "linear_biases",
                list(
                        graph.size(),
                        i -> weight.apply(overBits ? BinaryVariables.linear(instance, i) : -instance.field(i))));
        json.member(
                "quadratic_biases",
                list(
                        graph.edgeCount(),
                        e -> weight.apply(overBits ? BinaryVariables.quadratic(instance, e) : -instance.coupling(e))));
        json.member("quadratic_head", list(graph.edgeCount(), e -> Integer.toString(graph.first(e))));
        json.member("quadratic_tail", list(graph.edgeCount(), e -> Integer.toString(graph.second(e))));
        json.finish();
    }

    static void writeBqpJson(Instance instance, List<String> labels, Writer out) throws IOException {
        Graph graph = instance.graph();
        LongFunction<String> weight = NumberSyntax.multiplesOf(instance.scale().unit());
        JsonOutput json = new JsonOutput("{\n  \"version\": \"1.0.0\"", out);
        json.member("id", 0);
        json.member("metadata", "{}");
        json.member("variable_ids", JsonOutput.list(labels.stream()));
        json.member("variable_domain", "\"spin\"");
        json.member("scale", "1.0");
        json.member("offset", NumberSyntax.rounded(instance.scale().offset()));
        // Its tools refuse terms of 0.
        json.rows(
                "linear_terms",
                IntStream.range(0, graph.size())
                        .filter(i -> instance.field(i) != 0)
                        .mapToObj(i -> "{\"id\": " + labels.get(i) + ", \"coeff\": " + weight.apply(-instance.field(i))
                                + "}"));
        json.rows(
                "quadratic_terms",
                IntStream.range(0, graph.edgeCount())
                        .filter(e -> instance.coupling(e) != 0)
                        .mapToObj(e -> "{\"id_tail\": " + labels.get(graph.first(e)) + ", \"id_head\": "
                                + labels.get(graph.second(e)) + ", \"coeff\": " + weight.apply(-instance.coupling(e))
                                + "}"));
        json.finish();
    }

    private static String list(int size, IntFunction<String> element) {
        return JsonOutput.list(IntStream.range(0, size).mapToObj(element));
    }
}
