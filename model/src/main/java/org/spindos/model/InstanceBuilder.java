package org.spindos.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.model.internal.RoundingNoise;

/**
 * Collects the terms of H = offset - sum J s s - sum h s by label, and finds the unit of their values.
 *
 * <p>Values that are multiples of a unit up to their printed precision, such as 0.333333 and 0.666667, become exact
 * multiples. Other values are kept as they are, as far as {@link Instance#MAX_BOUND} allows.
 */
public final class InstanceBuilder {
    private final Graph.Builder graph = Graph.builder();

    private final List<String> labels = graph.arrivals();
    private DecimalList values = new DecimalList();

    /** The two spins of each term, by order of arrival. A field has the same spin twice. */
    private int[] ends = new int[32];

    private Rational offset = Rational.ZERO;
    private @Nullable Rational unit;
    private Duplicates duplicates = Duplicates.REFUSE;

    InstanceBuilder() {}

    /** Declares a spin, which need not have a coupling or a field. */
    public InstanceBuilder spin(String label) {
        graph.node(label);
        return this;
    }

    /** Sets J between two spins. */
    public InstanceBuilder coupling(String first, String second, BigDecimal value) {
        Graph.Builder.requireTwo(first, second);
        return term(first, second, value);
    }

    public InstanceBuilder coupling(long first, long second, double value) {
        return coupling(Long.toString(first), Long.toString(second), decimal(value));
    }

    /** Sets h on a spin. */
    public InstanceBuilder field(String label, BigDecimal value) {
        return term(label, label, value);
    }

    public InstanceBuilder field(long label, double value) {
        return field(Long.toString(label), decimal(value));
    }

    public InstanceBuilder offset(Rational value) {
        offset = value;
        return this;
    }

    /** States the unit, so that none is sought. A value that is not a multiple is an error at {@link #build()}. */
    public InstanceBuilder unit(Rational value) {
        if (value.signum() <= 0) {
            throw new InputException("the unit must be positive, not " + value);
        }
        unit = value;
        return this;
    }

    /** Says what a coupling or a field that is set twice means. By default it is an error at {@link #build()}. */
    public InstanceBuilder duplicates(Duplicates meaning) {
        duplicates = meaning;
        return this;
    }

    /**
     * Sets to 0 the couplings and fields so far that are rounding noise: below 1e-6, and some 12 orders of magnitude below the
     * largest. With a stated unit, none is.
     *
     * @return their places in the order in which they were set, counting from 0
     */
    public int[] dropRoundingNoise() {
        int[] noise = unit == null ? RoundingNoise.among(values) : new int[0];
        if (noise.length > 0) {
            DecimalList kept = new DecimalList();
            IntStream.range(0, values.size())
                    .forEach(t -> kept.add(Arrays.binarySearch(noise, t) >= 0 ? BigDecimal.ZERO : values.get(t)));
            values = kept;
        }
        return noise;
    }

    public Instance build() {
        return build(term -> "term " + (term + 1));
    }

    /**
     * Builds the instance, and starts any message about a term with where it came from.
     *
     * @param origin names the place of the k-th coupling or field that was set, counting from 0
     */
    public Instance build(IntFunction<String> origin) {
        Graph built = graph.build();
        Quantisation weights = unit == null ? Quantisation.of(values, origin) : Quantisation.in(unit, values, origin);
        long[] slots = fillSlots(built, weights, origin);
        long[] fields = Arrays.copyOf(slots, built.size());
        long[] couplings = Arrays.copyOfRange(slots, built.size(), slots.length);
        return Instance.of(built, couplings, fields, new EnergyScale(weights.unit(), offset));
    }

    /** Returns the fields followed by the couplings. */
    private long[] fillSlots(Graph built, Quantisation weights, IntFunction<String> origin) {
        int[] nodes = graph.nodesIn(built);
        int[] owners = new int[built.size() + built.edgeCount()];
        Arrays.fill(owners, -1);
        long[] slots = new long[owners.length];
        for (int t = 0; t < values.size(); t++) {
            int i = nodes[ends[2 * t]];
            int j = nodes[ends[2 * t + 1]];
            int slot = i == j ? i : built.size() + built.edgeBetween(i, j).orElseThrow();
            if (owners[slot] < 0 || duplicates == Duplicates.SUM) {
                owners[slot] = t;
                slots[slot] += weights.multiple(t);
            } else if (duplicates == Duplicates.REFUSE || slots[slot] != weights.multiple(t)) {
                throw new InputException(
                        origin.apply(t) + ": " + repetition(t, owners[slot], origin.apply(owners[slot]))
                                + (slots[slot] == weights.multiple(t)
                                        ? "; pass --duplicates once to count it once, or --duplicates sum to add the values"
                                        : " with another value; pass --duplicates sum to add the values"));
            }
        }
        return slots;
    }

    private String repetition(int term, int earlier, String place) {
        String first = labels.get(ends[2 * term]);
        String second = labels.get(ends[2 * term + 1]);
        if (first.equals(second)) {
            return "the field on spin " + first + " is given twice (first at " + place + ")";
        }
        return "the coupling between spins " + first + " and " + second + " is given twice"
                + (ends[2 * term] == ends[2 * earlier] ? "" : ", both ways") + " (first at " + place + ")";
    }

    private InstanceBuilder term(String first, String second, BigDecimal value) {
        Quantisation.requireInRange(value);
        int at = 2 * values.size();
        if (at == ends.length) {
            ends = Arrays.copyOf(ends, 2 * at);
        }
        ends[at] = graph.arrive(first);
        ends[at + 1] = graph.arrive(second);
        if (ends[at] != ends[at + 1]) {
            graph.join(ends[at], ends[at + 1]);
        }
        values.add(value.signum() == 0 ? BigDecimal.ZERO : value);
        return this;
    }

    private static BigDecimal decimal(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("couplings and fields must be finite numbers, not " + value);
        }
        return BigDecimal.valueOf(value);
    }
}
