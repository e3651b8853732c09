package org.spindos.sampling;

import org.spindos.model.Instance;

/** The half of the spectrum that cooling explores. Cooling -H is the same as H at negative beta. */
public enum Side {
    LOWER(1),
    UPPER(-1);

    private final int sign;

    Side(int sign) {
        this.sign = sign;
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
