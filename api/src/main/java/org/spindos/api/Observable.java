package org.spindos.api;

/** A thermal average. Here m = sum s / N, and q = sum s s' / N for two independent states. */
public enum Observable {
    /** ln Z, with any offset of H. */
    LN_Z("lnZ"),
    ENERGY("energy"),
    /** beta^2 times the variance of the energy. */
    HEAT_CAPACITY("heatCapacity"),
    M("m"),
    ABS_M("absM"),
    M2("m2"),
    M4("m4"),
    Q2("q2"),
    Q4("q4"),
    /** The mean, over the bonds whose coupling is not 0, of the squared mean of s_i s_j. */
    LINK_OVERLAP("linkOverlap"),
    /** N times the mean of |q(k)|^2 at the smallest wave vector, averaged over the axes of a {@link org.spindos.model.PeriodicCells periodic lattice}. */
    CHI_K("chiK");

    private final String key;

    Observable(String key) {
        this.key = key;
    }

    /** Returns its name in files. */
    public String key() {
        return key;
    }
}
