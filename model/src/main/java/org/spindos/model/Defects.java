package org.spindos.model;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable choice of dead qubits and couplers: some by label, and a number of others at random. */
public final class Defects {
    private static final Defects NONE = new Defects(List.of(), List.of(), 0, 0);

    private final List<String> qubits;
    private final List<Coupler> couplers;
    private final int randomQubits;
    private final int randomCouplers;

    private Defects(List<String> qubits, List<Coupler> couplers, int randomQubits, int randomCouplers) {
        if (randomQubits < 0 || randomCouplers < 0) {
            throw new InputException("the number of dead qubits or couplers cannot be negative");
        }
        this.qubits = qubits;
        this.couplers = couplers;
        this.randomQubits = randomQubits;
        this.randomCouplers = randomCouplers;
    }

    public static Defects none() {
        return NONE;
    }

    public Defects withQubit(String label) {
        return new Defects(
                Stream.concat(qubits.stream(), Stream.of(label)).toList(), couplers, randomQubits, randomCouplers);
    }

    public Defects withCoupler(String first, String second) {
        List<Coupler> more = Stream.concat(couplers.stream(), Stream.of(new Coupler(first, second)))
                .toList();
        return new Defects(qubits, more, randomQubits, randomCouplers);
    }

    /** Sets how many qubits die besides those named. */
    public Defects withRandomQubits(int count) {
        return new Defects(qubits, couplers, count, randomCouplers);
    }

    /** Sets how many couplers between living qubits die besides those named. */
    public Defects withRandomCouplers(int count) {
        return new Defects(qubits, couplers, randomQubits, count);
    }

    /**
     * Returns what is left of a graph, with the same labels. The same seed always kills the same ones.
     *
     * @throws InputException if the graph lacks a named qubit or coupler, or has too few
     */
    public Graph removeFrom(Graph graph, long seed) {
        BitSet deadNodes = new BitSet();
        BitSet deadEdges = new BitSet();
        qubits.forEach(label -> deadNodes.set(node(graph, label)));
        for (Coupler coupler : couplers) {
            deadEdges.set(graph.edgeBetween(node(graph, coupler.first), node(graph, coupler.second))
                    .orElseThrow(() -> new InputException(
                            "the graph has no coupler between " + coupler.first + " and " + coupler.second)));
        }
        // Random's sequence is specified, unlike that of the newer generators; the factor parts neighbouring seeds.
        Random random = new Random(Long.rotateLeft(seed * 0x9E3779B97F4A7C15L, 32));
        kill(deadNodes, graph.size(), randomQubits, "qubits", random);
        IntStream.range(0, graph.edgeCount())
                .filter(edge -> deadNodes.get(graph.first(edge)) || deadNodes.get(graph.second(edge)))
                .forEach(deadEdges::set);
        kill(deadEdges, graph.edgeCount(), randomCouplers, "couplers", random);
        return deadNodes.isEmpty() && deadEdges.isEmpty()
                ? graph
                : graph.subgraph(node -> !deadNodes.get(node), edge -> !deadEdges.get(edge));
    }

    private static int node(Graph graph, String label) {
        return graph.node(label).orElseThrow(() -> new InputException("the graph has no qubit '" + label + "'"));
    }

    private static void kill(BitSet dead, int size, int count, String kind, Random random) {
        int[] alive = IntStream.range(0, size).filter(k -> !dead.get(k)).toArray();
        if (count > alive.length) {
            throw new InputException(count + " " + kind + " cannot die, for the graph has only " + alive.length);
        }
        for (int left = alive.length; left > alive.length - count; left--) {
            int chosen = random.nextInt(left);
            dead.set(alive[chosen]);
            alive[chosen] = alive[left - 1];
        }
    }

    private record Coupler(String first, String second) {}
}
