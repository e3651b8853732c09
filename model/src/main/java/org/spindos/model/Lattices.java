package org.spindos.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The standard graphs, with nodes labelled from 0.
 *
 * <p>All are simple graphs. Along a periodic side of length 2, two nodes are joined once, not twice, and a side of
 * length 1 has no edges: {@code torus(2, 2)} is a ring of four, and {@code torus(5, 1)} a ring of five.
 *
 * <p>A size below 1, or a graph of more than 2^21 nodes or 2^23 edges, is refused with an {@link InputException}.
 */
public final class Lattices {
    private static final int MAX_NODES = 1 << 21;
    private static final int MAX_EDGES = 1 << 23;
    private static final int USUAL_TILE = 4;

    /** The time to draw a regular graph grows with the square of the degree. */
    private static final int MAX_REGULAR_DEGREE = 256;

    /** Joins a site of each cell with a site of the cell that lies so many steps further along each axis. */
    private record CellBond(int from, int to, int alongX, int alongY) {}

    private Lattices() {}

    /** Returns the periodic square lattice. The node in column x of row y is {@code x + width * y}. */
    public static Graph torus(int width, int height) {
        return grid("torus", true, width, height);
    }

    /** Returns the square lattice with open boundaries, numbered like the {@link #torus}. */
    public static Graph square(int width, int height) {
        return grid("square", false, width, height);
    }

    /** Returns the periodic cubic lattice. The node at (x, y, z) is {@code x + width * (y + height * z)}. */
    public static Graph cubic(int width, int height, int depth) {
        return grid("cubic", true, width, height, depth);
    }

    /** Returns the periodic triangular lattice: the {@link #torus}, with each (x, y) also joined to (x + 1, y + 1). */
    public static Graph triangular(int width, int height) {
        return tiling(
                "triangular",
                width,
                height,
                1,
                List.of(new CellBond(0, 0, 1, 0), new CellBond(0, 0, 0, 1), new CellBond(0, 0, 1, 1)));
    }

    /**
     * Returns the periodic honeycomb lattice. Site k of the cell (x, y) is {@code k + 2 * (x + width * y)}. Site 1 is joined
     * to site 0 of its own cell, of (x + 1, y) and of (x, y + 1).
     */
    public static Graph honeycomb(int width, int height) {
        return tiling(
                "honeycomb",
                width,
                height,
                2,
                List.of(new CellBond(1, 0, 0, 0), new CellBond(1, 0, 1, 0), new CellBond(1, 0, 0, 1)));
    }

    /**
     * Returns the periodic kagome lattice. Site k of the cell (x, y) is {@code k + 3 * (x + width * y)}. Each cell is a triangle,
     * and so are site 0 of (x, y), site 1 of (x - 1, y) and site 2 of (x, y - 1).
     */
    public static Graph kagome(int width, int height) {
        return tiling(
                "kagome",
                width,
                height,
                3,
                List.of(
                        new CellBond(0, 1, 0, 0),
                        new CellBond(0, 2, 0, 0),
                        new CellBond(1, 2, 0, 0),
                        new CellBond(1, 0, 1, 0),
                        new CellBond(2, 0, 0, 1),
                        new CellBond(1, 2, 1, -1)));
    }

    /** Returns one of the graphs in which every node has this degree, all about equally likely. It need not be connected. */
    public static Graph randomRegular(int size, int degree, long seed) {
        Graph.Builder graph = nodes("regular", size, 0.5 * size * degree, size, degree);
        if (degree >= size || degree > MAX_REGULAR_DEGREE) {
            throw new InputException("in regular:NxD, the degree D must be below the number of nodes N, and at most "
                    + MAX_REGULAR_DEGREE + "; here D = " + degree + " and N = " + size);
        }
        if (size % 2 == 1 && degree % 2 == 1) {
            throw new InputException(
                    "no graph has " + size + " nodes of degree " + degree + "; one of the two must be even");
        }
        return RandomRegularGraph.draw(graph, size, degree, seed);
    }

    /**
     * Returns D-Wave's Chimera graph, with the linear node numbers of {@code dwave_networkx.chimera_graph}.
     *
     * <p>Qubit k on shore u of the cell in row i and column j is {@code ((i * columns + j) * 2 + u) * shore + k}. Shore
     * 0 couples to the cells above and below, shore 1 to those left and right.
     */
    public static Graph chimera(int rows, int columns, int shore) {
        double cells = (double) rows * columns;
        double edges = shore * (cells * shore + 2 * cells - rows - columns);
        Graph.Builder graph = nodes("chimera", 2 * cells * shore, edges, rows, columns, shore);
        int cellSize = 2 * shore;
        for (int cell = 0; cell < rows * columns; cell++) {
            for (int k = 0; k < shore; k++) {
                int vertical = cell * cellSize + k;
                int horizontal = vertical + shore;
                for (int other = 0; other < shore; other++) {
                    graph.edge(vertical, horizontal - k + other);
                }
                if (cell / columns + 1 < rows) {
                    graph.edge(vertical, vertical + (long) columns * cellSize);
                }
                if (cell % columns + 1 < columns) {
                    graph.edge(horizontal, (long) horizontal + cellSize);
                }
            }
        }
        return graph.build();
    }

    /**
     * Returns the main fabric of D-Wave's Pegasus graph, with the linear node numbers of {@code
     * dwave_networkx.pegasus_graph}. The size is at least 2.
     */
    public static Graph pegasus(int size) {
        requireSize("pegasus", 24.0 * size * size, 180.0 * size * size, size);
        if (size < 2) {
            throw new InputException("pegasus:1 has no qubits; the smallest is pegasus:2");
        }
        return new Pegasus(size).graph();
    }

    /** Returns D-Wave's Zephyr graph, with the linear node numbers of {@code dwave_networkx.zephyr_graph}. */
    public static Graph zephyr(int size, int tile) {
        double nodes = 4.0 * tile * size * (2.0 * size + 1);
        requireSize("zephyr", nodes, nodes * (2.0 * tile + 2), size, tile);
        return new Zephyr(size, tile).graph();
    }

    /** Returns the graph in which every pair of nodes is joined. */
    public static Graph complete(int size) {
        Graph.Builder graph = nodes("complete", size, size * (size - 1.0) / 2, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                graph.edge(i, j);
            }
        }
        return graph.build();
    }

    /** Tells whether a text names a kind of lattice rather than a file, even if {@link #parse} would refuse it. */
    public static boolean isSpecification(String text) {
        return LatticeKind.of(text).isPresent();
    }

    /**
     * Returns the graph that a text specifies: {@code torus:WxH}, {@code square:WxH}, {@code cubic:WxHxD},
     * {@code triangular:WxH}, {@code honeycomb:WxH}, {@code kagome:WxH}, {@code chimera:MxNxT}, {@code pegasus:M},
     * {@code zephyr:MxT}, {@code complete:N} or {@code regular:NxD:SEED}. One number stands for equal sides, and T is 4 if left out.
     *
     * @throws InputException if the text is malformed or the graph too large
     */
    public static Graph parse(String specification) {
        return parse(specification, OptionalLong.empty());
    }

    /** Does the same, and draws {@code regular:NxD}, which names no seed of its own, from this one. */
    public static Graph parse(String specification, long seed) {
        return parse(specification, OptionalLong.of(seed));
    }

    private static Graph parse(String specification, OptionalLong seed) {
        LatticeKind kind = LatticeKind.of(specification)
                .orElseThrow(() -> new InputException("'" + specification + "' is not a lattice; choose from "
                        + Arrays.stream(LatticeKind.values())
                                .map(k -> k.example)
                                .collect(Collectors.joining(", "))));
        int[] sizes = kind.sizes(specification);
        int first = sizes[0];
        int second = sizes.length > 1 ? sizes[1] : first;
        return switch (kind) {
            case TORUS -> torus(first, second);
            case SQUARE -> square(first, second);
            case CUBIC -> cubic(first, second, sizes[sizes.length - 1]);
            case CHIMERA -> chimera(first, second, sizes.length > 2 ? sizes[2] : USUAL_TILE);
            case PEGASUS -> pegasus(first);
            case ZEPHYR -> zephyr(first, sizes.length > 1 ? second : USUAL_TILE);
            case COMPLETE -> complete(first);
            case TRIANGULAR -> triangular(first, second);
            case HONEYCOMB -> honeycomb(first, second);
            case KAGOME -> kagome(first, second);
            case REGULAR -> randomRegular(first, second, seedOf(specification, seed));
        };
    }

    private static long seedOf(String specification, OptionalLong otherwise) {
        String[] parts = specification.strip().split(":", -1);
        try {
            return parts.length > 2
                    ? Long.parseLong(parts[2])
                    : otherwise.orElseThrow(() -> new InputException(
                            "the random graph '" + specification + "' needs a seed, as in " + specification + ":1"));
        } catch (NumberFormatException e) {
            throw new InputException("the seed in '" + specification + "' is not a signed 64-bit integer", e);
        }
    }

    private static Graph tiling(String kind, int width, int height, int sites, List<CellBond> bonds) {
        double cells = (double) width * height;
        Graph.Builder graph = nodes(kind, cells * sites, cells * bonds.size(), width, height);
        for (int cell = 0; cell < width * height; cell++) {
            for (CellBond bond : bonds) {
                int other = Math.floorMod(cell % width + bond.alongX, width)
                        + width * Math.floorMod(cell / width + bond.alongY, height);
                int from = bond.from + sites * cell;
                int to = bond.to + sites * other;
                if (from != to) {
                    graph.edge(from, to);
                }
            }
        }
        return graph.build();
    }

    private static Graph grid(String kind, boolean periodic, int... sides) {
        double volume = Arrays.stream(sides).asDoubleStream().reduce(1, (a, b) -> a * b);
        Graph.Builder graph = nodes(kind, volume, volume * sides.length, sides);
        int stride = 1;
        for (int side : sides) {
            for (int node = 0; node < (int) volume; node++) {
                int position = node / stride % side;
                if (position + 1 < side) {
                    graph.edge(node, (long) node + stride);
                } else if (periodic && side > 2) {
                    graph.edge(node, node - (long) position * stride);
                }
            }
            stride *= side;
        }
        return graph.build();
    }

    /** Starts a graph with all its nodes. */
    private static Graph.Builder nodes(String kind, double nodes, double edges, int... sizes) {
        requireSize(kind, nodes, edges, sizes);
        Graph.Builder graph = Graph.builder();
        IntStream.range(0, (int) nodes).forEach(graph::node);
        return graph;
    }

    /** The counts are doubles so that absurd sizes cannot overflow. */
    private static void requireSize(String kind, double nodes, double edges, int... sizes) {
        String name =
                kind + ":" + Arrays.stream(sizes).mapToObj(Integer::toString).collect(Collectors.joining("x"));
        if (Arrays.stream(sizes).anyMatch(size -> size < 1)) {
            throw new InputException("every size in " + name + " must be at least 1");
        }
        if (nodes > MAX_NODES || edges > MAX_EDGES) {
            throw tooLarge(name);
        }
    }

    private static InputException tooLarge(String name) {
        return new InputException(String.format(
                Locale.ROOT,
                "%s is too large: a lattice has at most %,d nodes and %,d edges",
                name,
                MAX_NODES,
                MAX_EDGES));
    }

    private enum LatticeKind {
        TORUS("torus:32x32", "torus:L or torus:WxH", "\\d+(x\\d+)?"),
        SQUARE("square:32x32", "square:L or square:WxH", "\\d+(x\\d+)?"),
        CUBIC("cubic:8x8x8", "cubic:L or cubic:WxHxD", "\\d+(x\\d+x\\d+)?"),
        TRIANGULAR("triangular:12x12", "triangular:L or triangular:WxH", "\\d+(x\\d+)?"),
        HONEYCOMB("honeycomb:8x8", "honeycomb:L or honeycomb:WxH", "\\d+(x\\d+)?"),
        KAGOME("kagome:8x8", "kagome:L or kagome:WxH", "\\d+(x\\d+)?"),
        REGULAR("regular:100x3", "regular:NxD or regular:NxD:SEED", "\\d+x\\d+(:-?\\d+)?"),
        CHIMERA("chimera:8", "chimera:M, chimera:MxN or chimera:MxNxT", "\\d+(x\\d+){0,2}"),
        PEGASUS("pegasus:6", "pegasus:M", "\\d+"),
        ZEPHYR("zephyr:4", "zephyr:M or zephyr:MxT", "\\d+(x\\d+)?"),
        COMPLETE("complete:20", "complete:N", "\\d+");

        private final String example;
        private final String forms;
        private final String pattern;

        LatticeKind(String example, String forms, String pattern) {
            this.example = example;
            this.forms = forms;
            this.pattern = pattern;
        }

        static Optional<LatticeKind> of(String text) {
            String head = text.split(":", 2)[0].strip();
            return Arrays.stream(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(head))
                    .findFirst();
        }

        int[] sizes(String text) {
            String tail = text.substring(text.indexOf(':') + 1).strip().toLowerCase(Locale.ROOT);
            if (!tail.matches(pattern)) {
                throw new InputException(
                        "cannot read the lattice '" + text + "'; write " + forms + ", as in " + example);
            }
            try {
                return Arrays.stream(tail.split(":", 2)[0].split("x", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray();
            } catch (NumberFormatException e) {
                throw tooLarge(text);
            }
        }
    }
}
