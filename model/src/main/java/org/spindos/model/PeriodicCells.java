package org.spindos.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The unit cells of a periodic lattice, as {@link Lattices} numbers them: the sites of one cell in a row, and the cells
 * along the first axis, then the second, then the third. Fewer than half of the bonds may be missing, but no site.
 */
public final class PeriodicCells {
    private static final int MAX_SITES_IN_CELL = 3;

    /** A shorter side cannot be told from an open one. */
    private static final int MIN_SIDE = 3;

    private final int sitesInCell;
    private final int[] sides;

    private PeriodicCells(int sitesInCell, int... sides) {
        this.sitesInCell = sitesInCell;
        this.sides = sides;
    }

    /**
     * Finds the cells with which bonds join only adjacent cells, wrap round every axis, and leave the fewest bonds missing. Of
     * equally good ones it takes the most axes, and then the smallest cell.
     */
    public static Optional<PeriodicCells> of(Graph graph) {
        return IntStream.of(3, 2, 1)
                .boxed()
                .flatMap(axes -> IntStream.rangeClosed(1, axes == 2 ? MAX_SITES_IN_CELL : 1)
                        .filter(sites -> graph.size() % sites == 0)
                        .boxed()
                        .flatMap(sites -> factorisations(graph.size() / sites, axes)
                                .map(sides -> new PeriodicCells(sites, sides))))
                .filter(cells -> cells.fits(graph))
                .sorted(Comparator.comparingLong(cells -> cells.bondsOfWholeLattice(graph)))
                .findFirst();
    }

    public int axes() {
        return sides.length;
    }

    /** Returns the number of cells along an axis. */
    public int side(int axis) {
        return sides[axis];
    }

    /** Returns the place of a spin's cell along an axis, from 0. */
    public int position(int spin, int axis) {
        int cell = spin / sitesInCell;
        for (int earlier = 0; earlier < axis; earlier++) {
            cell /= sides[earlier];
        }
        return cell % sides[axis];
    }

    private static Stream<int[]> factorisations(int cells, int axes) {
        if (axes == 1) {
            return cells >= MIN_SIDE ? Stream.of(new int[] {cells}) : Stream.empty();
        }
        return IntStream.rangeClosed(MIN_SIDE, cells / MIN_SIDE)
                .filter(side -> cells % side == 0)
                .boxed()
                .flatMap(side -> factorisations(cells / side, axes - 1)
                        .map(rest -> IntStream.concat(IntStream.of(side), Arrays.stream(rest))
                                .toArray()));
    }

    private boolean fits(Graph graph) {
        boolean[] wraps = new boolean[axes()];
        for (int e = 0; e < graph.edgeCount(); e++) {
            int axesCrossed = 0;
            for (int axis = 0; axis < axes(); axis++) {
                int distance = Math.abs(position(graph.first(e), axis) - position(graph.second(e), axis));
                if (distance > 1 && distance != sides[axis] - 1) {
                    return false;
                }
                wraps[axis] |= distance > 1;
                axesCrossed += Math.min(1, distance);
            }
            // Only plane lattices have diagonals.
            if (axesCrossed > 1 && axes() > 2) {
                return false;
            }
        }
        // With three cells along each axis all are adjacent, and a graph without any order would pass.
        long whole = bondsOfWholeLattice(graph);
        // Cubic and triangular lattices have three bonds a site; honeycomb and kagome have at most two.
        return whole <= (sitesInCell == 1 ? 3L : 2L) * graph.size()
                && whole < 2L * graph.edgeCount()
                && IntStream.range(0, axes()).allMatch(axis -> wraps[axis]);
    }

    /** Counts the bonds that there would be if every cell had each kind of bond that some cell has. */
    private long bondsOfWholeLattice(Graph graph) {
        long kinds = IntStream.range(0, graph.edgeCount())
                .map(e -> Math.min(kind(graph.first(e), graph.second(e)), kind(graph.second(e), graph.first(e))))
                .distinct()
                .count();
        return kinds * (graph.size() / sitesInCell);
    }

    /** Numbers a bond between adjacent cells by its two sites and its step along each axis, which a translation keeps. */
    private int kind(int from, int to) {
        int kind = from % sitesInCell * sitesInCell + to % sitesInCell;
        for (int axis = 0; axis < axes(); axis++) {
            kind = 3 * kind + Math.floorMod(position(to, axis) - position(from, axis) + 1, sides[axis]);
        }
        return kind;
    }
}
