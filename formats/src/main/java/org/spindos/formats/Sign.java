package org.spindos.formats;

/** The sign convention of a file's couplings and fields. */
public enum Sign {
    /** H = -sum J s s - sum h s, so that a positive coupling is ferromagnetic. */
    MINUS,

    /** H = +sum J s s + sum h s, as in D-Wave's tools and max-cut files. */
    PLUS
}
