package org.spindos.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable Ising Hamiltonian, H = offset - sum J s s - sum h s.
 *
 * <p>Couplings and fields are held as integers times one {@linkplain EnergyScale#unit() unit}, so energies are exact.
 * The integers have no common divisor. An edge of the graph may have the coupling 0.
 */
public final class Instance {
    /** The largest {@link #bound()}; a difference of two energies then still fits a long. */
    public static final long MAX_BOUND = 1L << 60;

    private final Graph graph;
    private final long[] couplings;
    private final long[] fields;
    private final EnergyScale scale;
    private final long bound;
    private final @Nullable Planted planted;
    private final Notation notation;

    private Instance(
            Graph graph,
            long[] couplings,
            long[] fields,
            EnergyScale scale,
            @Nullable Planted planted,
            Notation notation) {
        this.notation = notation;
        this.graph = graph;
        this.couplings = couplings;
        this.fields = fields;
        this.scale = scale;
        this.planted = planted;
        bound = addMagnitudes(addMagnitudes(0, couplings), fields);
    }

    /**
     * Returns the instance with these weights, in multiples of the scale's unit. A common divisor moves into the unit.
     *
     * @param couplings J of each edge of the graph
     * @param fields h of each node of the graph
     */
    public static Instance of(Graph graph, long[] couplings, long[] fields, EnergyScale scale) {
        if (graph.size() == 0) {
            throw new InputException("an instance needs at least one spin");
        }
        if (couplings.length != graph.edgeCount() || fields.length != graph.size()) {
            throw new InputException(
                    couplings.length + " couplings and " + fields.length + " fields do not fit " + graph);
        }
        long divisor = Divisors.greatest(Divisors.greatest(0, couplings), fields);
        return new Instance(
                graph,
                Divisors.divide(couplings, divisor),
                Divisors.divide(fields, divisor),
                new EnergyScale(divisor == 0 ? Rational.ONE : scale.unit().times(divisor), scale.offset()),
                null,
                Notation.PLAIN);
    }

    /** Returns the instance with these integer couplings and no fields. */
    public static Instance of(Graph graph, long[] couplings) {
        return of(graph, couplings, new long[graph.size()], EnergyScale.IDENTITY);
    }

    /** Returns a builder that takes labels and decimal numbers, and finds the unit. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }

    public Graph graph() {
        return graph;
    }

    /** Returns N. */
    public int spins() {
        return graph.size();
    }

    /** Returns J of an edge, in units. */
    public long coupling(int edge) {
        return couplings[edge];
    }

    /** Returns h of a spin, in units. */
    public long field(int spin) {
        return fields[spin];
    }

    public boolean hasFields() {
        return Arrays.stream(fields).anyMatch(field -> field != 0);
    }

    public EnergyScale scale() {
        return scale;
    }

    public Optional<Planted> planted() {
        return Optional.ofNullable(planted);
    }

    public Instance withPlanted(Planted solution) {
        requireFit(solution.state());
        return new Instance(graph, couplings, fields, scale, solution, notation);
    }

    public Notation notation() {
        return notation;
    }

    public Instance withNotation(Notation other) {
        return new Instance(graph, couplings, fields, scale, planted, other);
    }

    /** Returns the same integer weights in another unit and with another offset, without any planted solution. */
    public Instance withScale(EnergyScale other) {
        return of(graph, couplings, fields, other).withNotation(notation);
    }

    /** Returns the energy of a state in units, without the offset. */
    public long units(State state) {
        requireFit(state);
        long units = 0;
        int[] spins = new int[fields.length];
        for (int i = 0; i < fields.length; i++) {
            spins[i] = state.spin(i);
            units -= fields[i] * spins[i];
        }
        for (int e = 0; e < couplings.length; e++) {
            units -= couplings[e] * spins[graph.first(e)] * spins[graph.second(e)];
        }
        return units;
    }

    /** Returns the energy of a state as the user counts it. */
    public double energy(State state) {
        return scale.energy(units(state));
    }

    /** Returns sum |J| + sum |h| in units, which no energy exceeds in magnitude. */
    public long bound() {
        return bound;
    }

    /** Returns the largest |J| or |h|, in units. */
    public long strongestWeight() {
        return LongStream.concat(Arrays.stream(couplings), Arrays.stream(fields))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** Returns the standard deviation of the energy over all states, in units: the root of sum J^2 + sum h^2. */
    public double spread() {
        return Math.sqrt(LongStream.concat(Arrays.stream(couplings), Arrays.stream(fields))
                .mapToDouble(weight -> (double) weight * weight)
                .sum());
    }

    /** Returns 2 or 4: any two energies differ by a multiple of this many units. */
    public int levelSpacing() {
        // A flip changes the energy by twice the local field, whose parity does not depend on the state.
        for (int i = 0; i < spins(); i++) {
            long localField = fields[i];
            for (int k = 0; k < graph.degree(i); k++) {
                localField += couplings[graph.incidentEdge(i, k)];
            }
            if ((localField & 1) != 0) {
                return 2;
            }
        }
        return 4;
    }

    /** Returns -H, without any planted solution. */
    public Instance negated() {
        return new Instance(
                graph,
                Arrays.stream(couplings).map(weight -> -weight).toArray(),
                Arrays.stream(fields).map(weight -> -weight).toArray(),
                new EnergyScale(scale.unit(), scale.offset().negated()),
                null,
                notation.withObjective(Notation.Objective.ENERGY));
    }

    /**
     * Tells whether flipping some set of spins turns H into -H, so that the spectrum is symmetric about the offset.
     * That holds when the non-zero couplings form a bipartite graph with all fields on one side of each component.
     */
    public boolean isMirrorSymmetric() {
        return sides().isPresent();
    }

    /** Returns a state of the opposite energy in units, if the spectrum {@linkplain #isMirrorSymmetric() is symmetric}. */
    public Optional<State> mirror(State state) {
        requireFit(state);
        return sides().map(side -> State.fromDownSpins(side.length, i -> side[i] == state.spin(i)));
    }

    /** Returns +1 for the spins whose flip turns H into -H, and -1 for the others. */
    private Optional<int[]> sides() {
        int[] side = new int[spins()];
        Deque<Integer> queue = new ArrayDeque<>();
        // Spins with a field start together, since each of them must flip.
        for (int i = 0; i < side.length; i++) {
            if (fields[i] != 0) {
                side[i] = 1;
                queue.add(i);
            }
        }
        for (int root = 0; root < side.length; root++) {
            if (!spreadSides(side, queue)) {
                return Optional.empty();
            }
            if (side[root] == 0) {
                side[root] = 1;
                queue.add(root);
            }
        }
        return spreadSides(side, queue) ? Optional.of(side) : Optional.empty();
    }

    /** Returns a hash of the labels, non-zero weights, unit and offset: equal exactly for equal Hamiltonians. */
    public String fingerprint() {
        return Fingerprint.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && graph.equals(that.graph)
                && Arrays.equals(couplings, that.couplings)
                && Arrays.equals(fields, that.fields)
                && scale.equals(that.scale)
                && Objects.equals(planted, that.planted);
    }

    @Override
    public int hashCode() {
        return Objects.hash(graph, Arrays.hashCode(couplings), Arrays.hashCode(fields), scale);
    }

    @Override
    public String toString() {
        return "Instance[" + spins() + " spins, " + couplings.length + " couplings, unit " + scale.unit() + "]";
    }

    private boolean spreadSides(int[] side, Deque<Integer> queue) {
        while (!queue.isEmpty()) {
            int i = queue.remove();
            for (int k = 0; k < graph.degree(i); k++) {
                int j = graph.neighbour(i, k);
                if (couplings[graph.incidentEdge(i, k)] == 0) {
                    continue;
                }
                if (side[j] == side[i]) {
                    return false;
                }
                if (side[j] == 0) {
                    side[j] = -side[i];
                    queue.add(j);
                }
            }
        }
        return true;
    }

    private void requireFit(State state) {
        if (state.size() != spins()) {
            throw new InputException("the state has " + state.size() + " spins, but the instance has " + spins());
        }
    }

    private static long addMagnitudes(long start, long[] weights) {
        long sum = start;
        for (long weight : weights) {
            if (weight > MAX_BOUND - sum || weight < sum - MAX_BOUND) {
                throw new InputException("the couplings and fields sum to more than 2^60 units");
            }
            sum += Math.abs(weight);
        }
        return sum;
    }
}
