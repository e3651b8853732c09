package org.spindos.exact;

import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.model.Graph;

/** Draws a graph on the plane or the torus, from its bare edge list. */
final class Embeddings {
    private Embeddings() {}

    /** Returns an embedding of genus 0 if the graph is planar, or else one of genus 1 if one is found. */
    static Optional<Embedding> find(Graph connected) {
        Optional<SquareTorus> torus = SquareTorus.recognise(connected);
        if (torus.isPresent()) {
            return torus.map(SquareTorus::embedding);
        }
        if (connected.edgeCount() > 3L * connected.size()) {
            return Optional.empty();
        }
        Planarity planarity = new Planarity(
                connected, IntStream.range(0, connected.edgeCount()).toArray());
        return planarity.isPlanar() ? Optional.of(new Embedding(connected, planarity.rotations())) : Optional.empty();
    }
}
