package org.spindos.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * Finds groups of spins that are tied too strongly for single flips to turn them over.
 *
 * <p>The tie of two groups is the root of the summed squares of the couplings between them. A group's boundary is the same
 * of the couplings that leave it, and of its fields. Starting from single spins, the two groups whose tie is largest against
 * their common boundary are merged, again and again. A merged group is a block if even its weakest tie is strong against
 * its boundary. Only |J| and |h| matter, so H and -H have the same blocks.
 *
 * <p>Groups have a limited size, so the time is O(bonds log spins).
 */
final class BlockFinder {
    private static final int MAX_SPINS = 128;
    /** No merge is made below this squared ratio of tie to boundary, which ends the search at once in a dense graph. */
    private static final double LEAST_MERGE = 0.04;
    /** The least squared ratio of a block's weakest tie to its boundary. */
    private static final double LEAST_TIE = 0.16;
    /** The least squared ratio of that tie to a typical coupling on the boundary. Equal couplings thus make no block. */
    private static final double LEAST_CONTRAST = 2;
    /** A piece of a strong chain owes more than this share of its squared boundary to the rest, and hardly ever flips. */
    private static final double PIECE_SHARE = 0.6;

    private final Instance instance;
    private final Graph graph;
    private final Group[] groupOf;
    private final Queue<Merge> merges = new PriorityQueue<>(
            Comparator.comparingDouble((Merge merge) -> -merge.ratio).thenComparingInt(merge -> merge.own.spins[0]));
    /** The squared ties of the group last surveyed, at the first spins of its neighbours. */
    private final double[] ties;

    private final int[] neighbours;
    private final List<TiedBlock> blocks = new ArrayList<>();

    /** All strengths are squared. */
    private static final class Group {
        final int[] spins;
        final double weakestTie;
        double boundary;
        double boundaryCouplings;
        int boundaryBonds;
        double strongestOuterTie;

        Group(int[] spins, double weakestTie) {
            this.spins = spins;
            this.weakestTie = weakestTie;
        }

        boolean isBlock() {
            boolean isPiece = strongestOuterTie >= weakestTie && strongestOuterTie > PIECE_SHARE * boundary;
            // Without a boundary, a flip would change no energy, then or later.
            return boundary > 0
                    && weakestTie >= LEAST_TIE * boundary
                    && weakestTie * boundaryBonds >= LEAST_CONTRAST * boundaryCouplings
                    && !isPiece;
        }
    }

    /** A group's best merge, at the time when it was surveyed. */
    private record Merge(Group own, Group other, double tie, double ratio) {}

    private BlockFinder(Instance instance) {
        this.instance = instance;
        graph = instance.graph();
        groupOf = new Group[instance.spins()];
        Arrays.setAll(groupOf, spin -> new Group(new int[] {spin}, Double.POSITIVE_INFINITY));
        ties = new double[groupOf.length];
        neighbours = new int[groupOf.length];
    }

    /** Returns the candidates, each after those that it contains. */
    static List<TiedBlock> find(Instance instance) {
        return hasEqualCouplings(instance) ? List.of() : new BlockFinder(instance).mergeAll();
    }

    private static boolean hasEqualCouplings(Instance instance) {
        return IntStream.range(0, instance.graph().edgeCount())
                        .mapToLong(edge -> Math.abs(instance.coupling(edge)))
                        .filter(size -> size != 0)
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
    }

    private List<TiedBlock> mergeAll() {
        // A merge is judged by both boundaries, so all must be known first.
        Arrays.stream(groupOf).forEach(group -> clear(survey(group)));
        Arrays.stream(groupOf).forEach(this::propose);
        while (!merges.isEmpty()) {
            Merge merge = merges.remove();
            if (exists(merge.own) && exists(merge.other)) {
                join(merge);
            } else if (exists(merge.own)) {
                propose(merge.own);
            }
        }
        return blocks;
    }

    private boolean exists(Group group) {
        return groupOf[group.spins[0]] == group;
    }

    private void join(Merge merge) {
        int[] spins = Arrays.copyOf(merge.own.spins, merge.own.spins.length + merge.other.spins.length);
        System.arraycopy(merge.other.spins, 0, spins, merge.own.spins.length, merge.other.spins.length);
        Group group = new Group(spins, Math.min(merge.tie, Math.min(merge.own.weakestTie, merge.other.weakestTie)));
        for (int spin : spins) {
            groupOf[spin] = group;
        }
        propose(group);
        if (group.isBlock()) {
            blocks.add(new TiedBlock(spins, Math.sqrt(group.weakestTie), Math.sqrt(group.boundary)));
        }
    }

    /** Surveys a group, and queues its best merge if it has one. */
    private void propose(Group group) {
        int count = survey(group);
        Merge best = new Merge(group, group, 0, LEAST_MERGE);
        for (int k = 0; k < count; k++) {
            Group other = groupOf[neighbours[k]];
            double tie = ties[neighbours[k]];
            // Rounding may leave a boundary of 0 slightly negative.
            double ratio = tie / Math.max(0, group.boundary + other.boundary - 2 * tie);
            if (ratio > best.ratio && group.spins.length + other.spins.length <= MAX_SPINS) {
                best = new Merge(group, other, tie, ratio);
            }
        }
        clear(count);
        if (best.other != group) {
            merges.add(best);
        }
    }

    /** Measures a group's boundary, lists its neighbours with their ties, and returns their number. */
    private int survey(Group group) {
        int count = 0;
        double fields = 0;
        group.boundaryCouplings = 0;
        group.boundaryBonds = 0;
        for (int spin : group.spins) {
            fields += square(instance.field(spin));
            for (int k = 0; k < graph.degree(spin); k++) {
                Group other = groupOf[graph.neighbour(spin, k)];
                double strength = square(instance.coupling(graph.incidentEdge(spin, k)));
                if (other != group && strength > 0) {
                    int first = other.spins[0];
                    if (ties[first] == 0) {
                        neighbours[count++] = first;
                    }
                    ties[first] += strength;
                    group.strongestOuterTie = Math.max(group.strongestOuterTie, ties[first]);
                    group.boundaryCouplings += strength;
                    group.boundaryBonds++;
                }
            }
        }
        group.boundary = group.boundaryCouplings + fields;
        return count;
    }

    private void clear(int neighbourCount) {
        for (int k = 0; k < neighbourCount; k++) {
            ties[neighbours[k]] = 0;
        }
    }

    private static double square(long weight) {
        return (double) weight * (double) weight;
    }
}
