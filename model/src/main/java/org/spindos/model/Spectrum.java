package org.spindos.model;

/** The part of the energies that a run sets out to cover. */
public enum Spectrum {
    /** Both ends, and so inverse temperatures of either sign. */
    WHOLE,
    /**
     * What is seen from beta = 0 downwards: the lowest levels, and those above the mean energy as far as random states
     * reach. That is enough for any beta of 0 or more.
     */
    LOWER
}
