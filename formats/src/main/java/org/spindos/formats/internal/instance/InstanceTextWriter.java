package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Writes the text formats. Values are in the user's energies, so tools that skip the comments see the same weights. */
final class InstanceTextWriter {
    private final Instance instance;
    private final Graph graph;
    private final List<String> labels;
    private final Writer out;
    private final LongFunction<String> weight;

    InstanceTextWriter(Instance instance, List<String> labels, Writer out) {
        this.instance = instance;
        this.labels = labels;
        this.out = out;
        graph = instance.graph();
        weight = NumberSyntax.multiplesOf(instance.scale().unit());
    }

    void write(InstanceFormat format) throws IOException {
        int edges = graph.edgeCount();
        int[] fields = listed(instance::field);
        IntToLongFunction plusField = i -> -instance.field(i);
        IntToLongFunction plusCoupling = e -> -instance.coupling(e);
        switch (format) {
            case MATRIX -> matrix();
            case MATRIX_MARKET -> matrixMarket();
            case QUBO -> qubo();
            case MAXCUT -> {
                out.write(graph.size() + " " + edges + "\n");
                rows(" ", new int[0], plusField, plusCoupling);
            }
            case QUBIST -> {
                out.write(chipSize() + " " + (fields.length + edges) + "\n");
                rows(" ", fields, plusField, plusCoupling);
            }
            case COO -> {
                out.write("# vartype=SPIN\n");
                rows(" ", fields, plusField, plusCoupling);
            }
            default -> list(format == InstanceFormat.CSV ? "," : format == InstanceFormat.TSV ? "\t" : " ", fields);
        }
    }

    private void list(String separator, int[] fields) throws IOException {
        EnergyScale scale = instance.scale();
        out.write("# sign: minus\n# format: " + Comments.NATIVE_FORMAT + " " + Comments.VERSION + "\n");
        if (!scale.unit().denominator().equals(BigInteger.ONE)) {
            out.write("# unit: " + NumberSyntax.exact(scale.unit()) + "\n");
        }
        if (scale.offset().signum() != 0) {
            out.write("# offset: " + NumberSyntax.exact(scale.offset()) + "\n");
        }
        if (!separator.equals(" ")) {
            out.write(String.join(separator, "i", "j", "J") + "\n");
        }
        rows(separator, fields, instance::field, instance::coupling);
    }

    /** qbsolv wants a row for every node, even of weight 0, and none for a coupler of weight 0. */
    private void qubo() throws IOException {
        int[] couplers = IntStream.range(0, graph.edgeCount())
                .filter(e -> instance.coupling(e) != 0)
                .toArray();
        out.write("c scale : 1\nc offset : " + NumberSyntax.rounded(BinaryVariables.offset(instance)) + "\n");
        out.write("p qubo 0 " + chipSize() + " " + graph.size() + " " + couplers.length + "\n");
        for (int i = 0; i < graph.size(); i++) {
            row(" ", i, i, BinaryVariables.linear(instance, i));
        }
        for (int e : couplers) {
            row(" ", graph.first(e), graph.second(e), BinaryVariables.quadratic(instance, e));
        }
    }

    /** A symmetric file holds the lower triangle. */
    private void matrixMarket() throws IOException {
        int[] fields = IntStream.range(0, graph.size())
                .filter(i -> instance.field(i) != 0)
                .toArray();
        out.write("%%MatrixMarket matrix coordinate real symmetric\n% sign: minus\n");
        out.write(graph.size() + " " + graph.size() + " " + (fields.length + graph.edgeCount()) + "\n");
        for (int i : fields) {
            row(" ", i, i, instance.field(i));
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            row(" ", /* first= */ graph.second(e), /* second= */ graph.first(e), instance.coupling(e));
        }
    }

    /** The upper triangle, which means the same whether a reader sums over i < j or over all pairs. */
    private void matrix() throws IOException {
        out.write("# sign: minus\n# format: " + InstanceFormat.MATRIX + "\n");
        for (int i = 0; i < graph.size(); i++) {
            String[] row = new String[graph.size()];
            Arrays.fill(row, "0");
            row[i] = weight.apply(instance.field(i));
            for (int k = 0; k < graph.degree(i); k++) {
                if (graph.neighbour(i, k) > i) {
                    row[graph.neighbour(i, k)] = weight.apply(instance.coupling(graph.incidentEdge(i, k)));
                }
            }
            out.write(String.join(" ", row) + "\n");
        }
    }

    /** Returns the spins that need a row of their own: those with a field, and those that no edge names. */
    private int[] listed(IntToLongFunction field) {
        return IntStream.range(0, graph.size())
                .filter(i -> field.applyAsLong(i) != 0 || graph.degree(i) == 0)
                .toArray();
    }

    private long chipSize() {
        return Long.parseLong(labels.get(labels.size() - 1)) + 1;
    }

    private void rows(String separator, int[] spins, IntToLongFunction field, IntToLongFunction coupling)
            throws IOException {
        for (int i : spins) {
            row(separator, i, i, field.applyAsLong(i));
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            row(separator, graph.first(e), graph.second(e), coupling.applyAsLong(e));
        }
    }

    private void row(String separator, int first, int second, long units) throws IOException {
        out.write(labels.get(first) + separator + labels.get(second) + separator + weight.apply(units) + "\n");
    }
}
