package org.spindos.planting;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Planted;
import org.spindos.model.Rational;
import org.spindos.model.State;

/** Gathers terms that the all-up state minimises, and hides that state by a random gauge. */
final class PlantedInstanceBuilder {
    private final Graph graph;
    private final State state;
    private final long[] couplings;
    private final List<List<Planted.Bond>> terms = new ArrayList<>();

    PlantedInstanceBuilder(Graph graph, UniformRandomProvider random) {
        this.graph = graph;
        state = State.fromDownSpins(graph.size(), spin -> random.nextBoolean());
        couplings = new long[graph.edgeCount()];
    }

    /** Returns the magnitude of an edge's coupling so far. */
    long load(int edge) {
        return Math.abs(couplings[edge]);
    }

    /** Adds a term, given as the coupling of each of its edges before the gauge. */
    void addTerm(int[] edges, int[] weights) {
        List<Planted.Bond> term = new ArrayList<>();
        for (int k = 0; k < edges.length; k++) {
            term.add(new Planted.Bond(
                    graph.first(edges[k]), graph.second(edges[k]), Rational.of(add(edges[k], weights[k]))));
        }
        terms.add(term);
    }

    /** Adds a coupling that belongs to no listed term, and returns it after the gauge. */
    long add(int edge, long weight) {
        long gauged = weight * state.spin(graph.first(edge)) * state.spin(graph.second(edge));
        couplings[edge] += gauged;
        return gauged;
    }

    Instance instance(Rational unit) {
        Instance instance = Instance.of(graph, couplings, new long[graph.size()], new EnergyScale(unit, Rational.ZERO));
        return instance.withPlanted(new Planted(state, instance.scale().unit().times(instance.units(state)), terms));
    }
}
