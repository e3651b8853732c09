package org.spindos.model;

import java.util.Set;

/** How an instance's file wrote it, which decides how answers are shown. It changes no energy, and no equality. Immutable. */
public final class Notation {
    /** Spins, whose energy is minimised. */
    public static final Notation PLAIN = new Notation(false, Objective.ENERGY, Set.of());

    /** What the file's author wants of a state. */
    public enum Objective {
        /** The lowest energy. */
        ENERGY,
        /** The highest value of a function, which is -H. */
        MAXIMUM,
        /** The heaviest cut of a graph, which is (the sum of its weights - H) / 2. */
        CUT
    }

    private final boolean overBits;
    private final Objective objective;
    private final Set<String> textLabels;

    private Notation(boolean overBits, Objective objective, Set<String> textLabels) {
        this.overBits = overBits;
        this.objective = objective;
        this.textLabels = textLabels;
    }

    /** Tells whether the variables were bits, x = (1 + s) / 2. */
    public boolean isOverBits() {
        return overBits;
    }

    public Objective objective() {
        return objective;
    }

    /** Tells whether a label was a string, although it looks like a number or a tuple. */
    public boolean isText(String label) {
        return textLabels.contains(label);
    }

    public Notation withBits(boolean bits) {
        return new Notation(bits, objective, textLabels);
    }

    public Notation withObjective(Objective wanted) {
        return new Notation(overBits, wanted, textLabels);
    }

    public Notation withTextLabels(Set<String> labels) {
        return new Notation(overBits, objective, Set.copyOf(labels));
    }
}
