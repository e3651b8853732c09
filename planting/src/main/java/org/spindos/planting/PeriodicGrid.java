package org.spindos.planting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Lattices;

/** The sides of a graph that is numbered like {@link Lattices#torus} or {@link Lattices#cubic}, all even and from 4. */
record PeriodicGrid(List<Integer> sides) {
    static Optional<PeriodicGrid> recognise(Graph graph) {
        if (graph.size() == 0 || (graph.degree(0) != 4 && graph.degree(0) != 6)) {
            return Optional.empty();
        }
        // Node 0's neighbours come in pairs: one step forward along an axis, and one step back round it.
        List<Integer> sides = new ArrayList<>();
        for (int k = 0; k < graph.degree(0); k += 2) {
            sides.add(graph.neighbour(0, k + 1) / graph.neighbour(0, k) + 1);
        }
        PeriodicGrid grid = new PeriodicGrid(sides);
        boolean fits = sides.stream().allMatch(side -> side >= 4 && side % 2 == 0)
                && sides.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b) == graph.size()
                && graph.edgeCount() == sides.size() * graph.size()
                && IntStream.range(0, graph.edgeCount()).allMatch(k -> {
                    int node = k % graph.size();
                    return graph.edgeBetween(node, grid.corner(node, 1 << (k / graph.size())))
                            .isPresent();
                });
        return fits ? Optional.of(grid) : Optional.empty();
    }

    /** Tells whether all coordinates of a node have the same parity. The cells at such nodes hold each edge once. */
    boolean startsTile(int node) {
        int odd = 0;
        int stride = 1;
        for (int side : sides) {
            odd += node / stride % 2;
            stride *= side;
        }
        return odd == 0 || odd == sides.size();
    }

    /** Returns the node one step further along each axis whose bit is set. */
    int corner(int node, int bits) {
        int corner = node;
        for (int axis = 0, stride = 1; axis < sides.size(); stride *= sides.get(axis++)) {
            int at = node / stride % sides.get(axis);
            corner += ((at + (bits >> axis & 1)) % sides.get(axis) - at) * stride;
        }
        return corner;
    }
}
