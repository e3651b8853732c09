package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.List;
import org.spindos.api.Execution;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Jackknife;

/**
 * How many independent draws some states are worth. Blocks are independent of each other, so the scatter of their means shows
 * how much relatives, and successive states of one chain, resemble each other.
 */
final class IndependentDraws {
    private static final int MOST_BONDS = 4096;

    private IndependentDraws() {}

    /** Takes the worst of the spins, the bonds and the products of distant spins. Out of equilibrium a block counts as one draw. */
    static double of(Instance instance, ReplicaStates states, boolean inEquilibrium, Execution execution) {
        Graph graph = instance.graph();
        int spins = graph.size();
        int[] bonds = ReplicaStates.evenly(Math.min(MOST_BONDS, graph.edgeCount()), graph.edgeCount(), 0);
        double worst = 1;
        for (ProductSums products : List.of(
                ProductSums.ofSpins(spins),
                new ProductSums(bonds.length, k -> graph.first(bonds[k]), k -> graph.second(bonds[k])),
                new ProductSums(spins / 2, spin -> spin, spin -> spin + spins / 2))) {
            products.add(states, execution);
            double inefficiency = products.inefficiency();
            worst = inefficiency > worst ? inefficiency : worst;
        }
        double[] sizes = new double[Jackknife.BLOCKS];
        Arrays.stream(states.blocks).forEach(block -> sizes[block]++);
        double blocks = (double) states.size() * states.size() / Numerics.dot(sizes, sizes);
        return Math.max(1, Math.min(states.size() / worst, inEquilibrium ? states.size() : blocks));
    }
}
