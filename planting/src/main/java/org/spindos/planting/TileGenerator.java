package org.spindos.planting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.DiscreteProbabilityCollectionSampler;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Rational;

/**
 * Plants a ground state by covering a periodic square or cubic lattice with tiles that share no edge.
 *
 * <p>The parameters {@code p1} to {@code p4}, or {@code p22}, {@code p42} and {@code p6}, are the probabilities of the
 * classes of tiles. The classes that are not given share the rest equally.
 */
public final class TileGenerator implements InstanceGenerator {
    private static final double TOLERANCE = 1e-9;

    public TileGenerator() {}

    @Override
    public String name() {
        return "tiles";
    }

    @Override
    public String description() {
        return "A planted ground state, from frustrated squares or cubes; classes not given share the rest";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Arrays.stream(TileClass.values())
                .<Parameter<?>>map(TileClass::probability)
                .toList();
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        PeriodicGrid grid = PeriodicGrid.recognise(graph)
                .orElseThrow(() -> new InputException("tiles need a complete torus or cubic lattice whose sides are"
                        + " even and at least 4, such as torus:16x16 or cubic:6"));
        int dimension = grid.sides().size();
        UniformRandomProvider random = RandomWeights.stream(seed);
        PlantedInstanceBuilder planting = new PlantedInstanceBuilder(graph, random);
        DiscreteProbabilityCollectionSampler<TileClass> classes =
                new DiscreteProbabilityCollectionSampler<>(random, probabilities(parameters, dimension));
        IntStream.range(0, graph.size()).filter(grid::startsTile).forEach(node -> {
            int[] edges = TileClass.bonds(dimension).stream()
                    .mapToInt(bond -> graph.edgeBetween(grid.corner(node, bond[0]), grid.corner(node, bond[1]))
                            .orElseThrow())
                    .toArray();
            planting.addTerm(edges, classes.sample().draw(random));
        });
        return planting.instance(Rational.ONE);
    }

    private static Map<TileClass, Double> probabilities(Parameters parameters, int dimension) {
        Map<TileClass, Double> given = new EnumMap<>(TileClass.class);
        List<TileClass> others = new ArrayList<>();
        for (TileClass tile : TileClass.values()) {
            Optional<Double> probability = parameters.find(tile.probability());
            if (probability.isPresent() && tile.dimension() != dimension) {
                throw new InputException("parameter '" + tile.probability() + "' does not apply to a lattice of "
                        + dimension + " dimensions");
            }
            probability.ifPresent(value -> given.put(tile, value));
            if (probability.isEmpty() && tile.dimension() == dimension) {
                others.add(tile);
            }
        }
        double sum = given.values().stream().mapToDouble(value -> value).sum();
        if (sum > 1 + TOLERANCE || (others.isEmpty() && sum < 1 - TOLERANCE)) {
            throw new InputException("the probabilities of the tiles sum to " + (float) sum + ", not to 1");
        }
        others.forEach(tile -> given.put(tile, Math.max(0, 1 - sum) / others.size()));
        return given;
    }
}
