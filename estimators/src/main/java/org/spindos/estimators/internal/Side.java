package org.spindos.estimators.internal;

import java.util.List;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;

/** The half of the spectrum that cooling explores. Cooling -H is the same as H at negative beta. */
public enum Side {
    LOWER(1),
    UPPER(-1);

    private final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    /** Returns the sides that must be sampled: one, if the other is its mirror image or is not wanted. */
    public static List<Side> needed(Instance instance, Spectrum spectrum) {
        return spectrum == Spectrum.LOWER || instance.isMirrorSymmetric() ? List.of(LOWER) : List.of(LOWER, UPPER);
    }

    /** Returns the Hamiltonian to cool. */
    public Instance of(Instance instance) {
        return this == LOWER ? instance : instance.negated();
    }

    /** Returns the factor between the energies of the annealed Hamiltonian and those of H. */
    public int sign() {
        return sign;
    }
}
