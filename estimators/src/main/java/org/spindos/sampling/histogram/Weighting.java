package org.spindos.sampling.histogram;

/** How much a count at one temperature is worth against those at others. */
public enum Weighting {
    /** Alike, which is best for independent samples. */
    EQUAL,
    /** By R_eff / R. */
    EFFECTIVE_SIZE,
    /** By the jackknife variance of each histogram entry. */
    VARIANCE,
    /** By the jackknife covariance of a level's entries at all temperatures. */
    COVARIANCE
}
