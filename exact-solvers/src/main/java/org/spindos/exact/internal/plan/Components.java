package org.spindos.exact.internal.plan;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.api.Execution;
import org.spindos.exact.internal.graph.AdjacencyLists;
import org.spindos.model.ExactCounts;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Splits an instance into independent parts, whose spectra convolve to that of the whole. */
public final class Components {
    private Components() {}

    /** Returns the connected components over non-zero couplings, smallest first. Each may have a coarser unit. */
    public static List<Instance> of(Instance whole) {
        return split(whole, false);
    }

    /** Returns the same components, each with the zero couplings between its own spins. */
    public static List<Instance> withZeroCouplings(Instance whole) {
        return split(whole, true);
    }

    /** Returns the number that each spin of a part has in the whole. */
    public static int[] spinsOf(Instance whole, Instance part) {
        return part.graph().labels().stream()
                .mapToInt(label -> whole.graph().node(label).orElseThrow())
                .toArray();
    }

    private static List<Instance> split(Instance whole, boolean keepsZeros) {
        Graph graph = whole.graph();
        List<int[]> components =
                AdjacencyLists.of(graph, edge -> whole.coupling(edge) != 0).components();
        if (components.size() == 1 && IntStream.range(0, graph.edgeCount()).allMatch(e -> whole.coupling(e) != 0)) {
            return List.of(whole);
        }
        return components.stream()
                .map(nodes -> part(whole, nodes, keepsZeros))
                .sorted(Comparator.comparingInt(Instance::spins))
                .toList();
    }

    /** Convolves the parts' unbinned counts, keeping only the lowest levels if a number is given. */
    public static ExactCounts combine(
            Instance whole, List<Instance> parts, List<ExactCounts> counts, OptionalInt levels, Execution execution) {
        ExactCounts total = new ExactCounts(new TreeMap<>(Map.of(0L, BigInteger.ONE)), Optional.empty(), true);
        for (int p = 0; p < parts.size(); p++) {
            if (counts.get(p).binning().isPresent()) {
                throw new IllegalStateException("binned counts cannot be convolved");
            }
            long factor = unitRatio(whole, parts.get(p));
            Map<Long, BigInteger> sums = new HashMap<>();
            for (Map.Entry<Long, BigInteger> level : counts.get(p).counts().entrySet()) {
                execution.cancellation().check();
                total.counts()
                        .forEach((units, count) -> sums.merge(
                                units + factor * level.getKey(), count.multiply(level.getValue()), BigInteger::add));
            }
            total = new ExactCounts(
                            new TreeMap<>(sums),
                            Optional.empty(),
                            total.complete() && counts.get(p).complete())
                    .lowest(levels.orElse(Integer.MAX_VALUE));
        }
        return total;
    }

    /** Returns a bound on the number of levels in a spectrum. */
    public static double maxLevels(Instance instance) {
        int free = instance.hasFields() ? instance.spins() : instance.spins() - 1;
        return Math.min(Math.scalb(1.0, free), 2.0 * instance.bound() / instance.levelSpacing() + 1);
    }

    /** Returns a bound on the number of levels in the convolution. */
    static double maxLevels(Instance whole, List<Instance> parts) {
        return Math.min(
                maxLevels(whole),
                parts.stream().mapToDouble(Components::maxLevels).reduce(1, (a, b) -> a * b));
    }

    /** Returns about the time that {@link #combine} takes. */
    public static double secondsToCombine(Instance whole, List<Instance> parts, OptionalInt levels) {
        double limit = Math.min(maxLevels(whole), levels.orElse(Integer.MAX_VALUE));
        double seconds = 0;
        double soFar = 1;
        double bound = 0;
        double words = 1;
        for (Instance part : parts) {
            double own = Math.min(limit, maxLevels(part));
            seconds += soFar * own * (200e-9 + 2e-9 * words * (1 + part.spins() / 32.0));
            bound += (double) part.bound() * unitRatio(whole, part);
            soFar = Math.min(Math.min(limit, soFar * own), 2 * bound / whole.levelSpacing() + 1);
            words += part.spins() / 32.0;
        }
        return seconds;
    }

    /** Returns a part's unit of energy in those of the whole. */
    public static long unitRatio(Instance whole, Instance part) {
        // A spin without weights has no unit to speak of.
        return part.bound() == 0
                ? 0
                : part.scale()
                        .unit()
                        .dividedBy(whole.scale().unit())
                        .numerator()
                        .longValueExact();
    }

    /** Sorted nodes keep their order under their labels, and so do the edges between them. */
    private static Instance part(Instance whole, int[] nodes, boolean keepsZeros) {
        Graph graph = whole.graph();
        Graph.Builder builder = Graph.builder();
        LongStream.Builder couplings = LongStream.builder();
        for (int node : nodes) {
            builder.node(graph.labels().get(node));
            for (int k = 0; k < graph.degree(node); k++) {
                long coupling = whole.coupling(graph.incidentEdge(node, k));
                boolean kept =
                        coupling != 0 || (keepsZeros && Arrays.binarySearch(nodes, graph.neighbour(node, k)) >= 0);
                if (kept && graph.neighbour(node, k) > node) {
                    builder.edge(graph.labels().get(node), graph.labels().get(graph.neighbour(node, k)));
                    couplings.add(coupling);
                }
            }
        }
        long[] fields = Arrays.stream(nodes).mapToLong(whole::field).toArray();
        return Instance.of(builder.build(), couplings.build().toArray(), fields, whole.scale());
    }
}
