package org.spindos.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Collects the terms of H = offset - sum J s s - sum h s by label, and finds the unit of their values. */
public final class InstanceBuilder {
    private final Graph.Builder graph = Graph.builder();
    private final List<Term> terms = new ArrayList<>();
    private Rational offset = Rational.ZERO;

    /** A field has the same label twice. */
    private record Term(String first, String second, BigDecimal value) {}

    InstanceBuilder() {}

    /** Declares a spin, which need not have a coupling or a field. */
    public InstanceBuilder spin(String label) {
        graph.node(label);
        return this;
    }

    /** Sets J between two spins. Setting it twice is an error at {@link #build()}. */
    public InstanceBuilder coupling(String first, String second, BigDecimal value) {
        graph.edge(first, second);
        terms.add(new Term(first, second, value));
        return this;
    }

    public InstanceBuilder coupling(long first, long second, double value) {
        return coupling(Long.toString(first), Long.toString(second), decimal(value));
    }

    /** Sets h on a spin. Setting it twice is an error at {@link #build()}. */
    public InstanceBuilder field(String label, BigDecimal value) {
        graph.node(label);
        terms.add(new Term(label, label, value));
        return this;
    }

    public InstanceBuilder field(long label, double value) {
        return field(Long.toString(label), decimal(value));
    }

    public InstanceBuilder offset(Rational value) {
        offset = value;
        return this;
    }

    public Instance build() {
        Graph built = graph.build();
        Quantisation weights = Quantisation.of(terms.stream().map(Term::value).toList());
        long[] couplings = new long[built.edgeCount()];
        long[] fields = new long[built.size()];
        BitSet seen = new BitSet();
        for (int t = 0; t < terms.size(); t++) {
            Term term = terms.get(t);
            int i = built.node(term.first()).orElseThrow();
            int j = built.node(term.second()).orElseThrow();
            int slot = i == j ? i : built.edgeBetween(i, j).orElseThrow();
            int mark = i == j ? slot : fields.length + slot;
            if (seen.get(mark)) {
                throw new InputException(
                        i == j
                                ? "the field on spin " + term.first() + " is given twice"
                                : "the coupling between spins " + term.first() + " and " + term.second()
                                        + " is given twice");
            }
            seen.set(mark);
            (i == j ? fields : couplings)[slot] = weights.multiple(t);
        }
        return Instance.of(built, couplings, fields, new EnergyScale(weights.unit(), offset));
    }

    private static BigDecimal decimal(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("couplings and fields must be finite numbers, not " + value);
        }
        return BigDecimal.valueOf(value);
    }
}
