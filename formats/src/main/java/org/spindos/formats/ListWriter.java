package org.spindos.formats;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongFunction;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Writes a plain list. Values are in the user's energies, so tools that skip the comments see the same weights. */
final class ListWriter {
    private ListWriter() {}

    static void write(Instance instance, Appendable out) throws IOException {
        Graph graph = instance.graph();
        List<String> labels = graph.labels();
        labels.forEach(ListWriter::requireWritable);
        EnergyScale scale = instance.scale();
        out.append("# sign: minus\n# format: " + ListComments.FORMAT + " " + ListComments.VERSION + "\n");
        if (!scale.unit().denominator().equals(BigInteger.ONE)) {
            out.append("# unit: " + Numbers.exact(scale.unit()) + "\n");
        }
        if (scale.offset().signum() != 0) {
            out.append("# offset: " + Numbers.exact(scale.offset()) + "\n");
        }
        LongFunction<String> weight = Numbers.multiplesOf(scale.unit());
        for (int i = 0; i < graph.size(); i++) {
            if (instance.field(i) != 0 || graph.degree(i) == 0) {
                out.append(labels.get(i) + " " + labels.get(i) + " " + weight.apply(instance.field(i)) + "\n");
            }
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            out.append(labels.get(graph.first(e)) + " " + labels.get(graph.second(e)) + " "
                    + weight.apply(instance.coupling(e)) + "\n");
        }
    }

    private static void requireWritable(String label) {
        if (!Numbers.isPlainInteger(label) && !ListReader.isWord(label)) {
            throw new InputException("a plain list cannot hold the label " + Source.quote(label) + "; write .json");
        }
    }
}
