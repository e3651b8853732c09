package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spindos.api.InstanceGenerator;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

/**
 * What every {@link InstanceGenerator} must do. Extend it in a JUnit 5 test, and implement {@code plugin()}. A generator may
 * refuse any graph with an {@link InputException}, but not all of them.
 */
public abstract class InstanceGeneratorContract extends PluginContract<InstanceGenerator> {
    private static final int SEEDS = 4;

    protected InstanceGeneratorContract() {}

    /** Returns the graphs to try, of twenty nodes at most. */
    protected List<Graph> graphs() {
        return Stream.of("complete:1", "complete:2", "complete:3", "complete:8", "torus:4x4", "chimera:1x2")
                .map(Lattices::parse)
                .toList();
    }

    /** Tells whether the seed should matter. */
    protected boolean isRandom() {
        return true;
    }

    @Test
    final void itKeepsTheNodesAndCouplesOnlyNeighbours() {
        for (Graph graph : accepted()) {
            Instance instance = draw(graph, 0);
            Graph used = instance.graph();
            assertThat(used.labels()).isEqualTo(graph.labels());
            assertThat(IntStream.range(0, used.edgeCount())
                            .filter(e -> instance.coupling(e) != 0
                                    && graph.edgeBetween(used.first(e), used.second(e))
                                            .isEmpty()))
                    .as("couplings off the graph")
                    .isEmpty();
        }
    }

    @Test
    final void theSeedDecidesTheInstance() {
        List<Graph> graphs = accepted();
        graphs.forEach(graph -> assertThat(draw(graph, -1)).isEqualTo(draw(graph, -1)));
        Graph largest = Collections.max(graphs, Comparator.comparingInt(Graph::edgeCount));
        assertThat(IntStream.range(0, SEEDS)
                        .mapToObj(seed -> draw(largest, seed))
                        .distinct()
                        .count())
                .isEqualTo(isRandom() ? SEEDS : 1);
    }

    @Test
    final void whatItPlantsIsAGroundState() {
        for (Graph graph : accepted()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Instance instance = draw(graph, seed);
                instance.planted().ifPresent(planted -> {
                    assertThat(instance.units(planted.state()))
                            .isEqualTo(Enumerated.counts(instance).counts().firstKey());
                    assertThat(planted.energy().doubleValue()).isEqualTo(instance.energy(planted.state()));
                });
            }
        }
    }

    private List<Graph> accepted() {
        assertThat(graphs()).allMatch(graph -> graph.size() <= Enumerated.MAX_SPINS, "small enough to enumerate");
        List<Graph> accepted = graphs().stream().filter(this::accepts).toList();
        assertThat(accepted).as("graphs that the generator accepts").isNotEmpty();
        return accepted;
    }

    private boolean accepts(Graph graph) {
        try {
            draw(graph, 0);
            return true;
        } catch (InputException e) {
            assertThat(e.getMessage()).as("the reason for a refusal").isNotBlank();
            return false;
        }
    }

    private Instance draw(Graph graph, long seed) {
        return plugin().generate(graph, parameters(), seed);
    }
}
