package org.spindos.formats.internal.sample;

import java.util.Arrays;
import java.util.List;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;

/** Matches the variables of a file of samples with the spins of a graph. */
final class SpinColumns {
    private SpinColumns() {}

    /** Returns, for each spin, its place among the labels; these may have others between them, given as empty. */
    static int[] of(List<String> labels, Graph graph) {
        int[] places = new int[graph.size()];
        Arrays.fill(places, -1);
        for (int k = 0; k < labels.size(); k++) {
            String label = labels.get(k);
            if (!label.isEmpty()) {
                int node = graph.node(label)
                        .orElseThrow(() -> new InputException("the samples have the variable " + Source.quote(label)
                                + ", which is not a spin of the instance"));
                if (places[node] >= 0) {
                    throw new InputException("the variable " + Source.quote(label) + " is listed twice");
                }
                places[node] = k;
            }
        }
        for (int node = 0; node < places.length; node++) {
            if (places[node] < 0) {
                throw new InputException("the samples lack the spin "
                        + Source.quote(graph.labels().get(node)) + " of the instance");
            }
        }
        return places;
    }
}
