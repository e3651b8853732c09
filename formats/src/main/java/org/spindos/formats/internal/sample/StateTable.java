package org.spindos.formats.internal.sample;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.TableFiles;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Writes states as dimod's {@code to_pandas_dataframe} lays them out: a column for each spin, the energy, and the count. */
public final class StateTable {
    static final List<String> LAST_COLUMNS = List.of("energy", "num_occurrences");

    private StateTable() {}

    public static void write(List<State> states, Instance instance, Writer out) throws IOException {
        out.write(heading(instance.graph()) + "\n");
        for (State state : states) {
            out.write(values(state, instance) + "," + JsonOutput.number(instance.energy(state)) + ",1\n");
        }
    }

    /** Names the columns that another program may take for each other. */
    public static List<String> warnings(Graph graph) {
        return LAST_COLUMNS.stream()
                .filter(name -> graph.node(name).isPresent())
                .map(name -> "the table has two columns '" + name + "', and the first is the spin with that label")
                .toList();
    }

    /** Tells whether a text starts with the very heading that is written for this graph. */
    public static boolean hasOwnHeading(Source source, Graph graph) {
        return source.text().lines().findFirst().orElse("").equals(heading(graph));
    }

    /** Returns the spins, or the bits if the instance was over bits, with commas between them. */
    static String values(State state, Instance instance) {
        String down = instance.notation().isOverBits() ? "0" : "-1";
        StringBuilder values = new StringBuilder(3 * state.size());
        for (int i = 0; i < state.size(); i++) {
            values.append(i == 0 ? "" : ",").append(state.spin(i) > 0 ? "1" : down);
        }
        return values.toString();
    }

    private static String heading(Graph graph) {
        return Stream.concat(graph.labels().stream(), LAST_COLUMNS.stream())
                .map(name -> NumberSyntax.isPlainInteger(name) ? name : TableFiles.textCell(name))
                .collect(Collectors.joining(","));
    }
}
