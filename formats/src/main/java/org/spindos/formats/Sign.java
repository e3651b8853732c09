package org.spindos.formats;

import java.util.Locale;

/** The sign convention of a file's couplings and fields. */
public enum Sign {
    /** H = -sum J s s - sum h s, so that a positive coupling is ferromagnetic. */
    MINUS,

    /** H = +sum J s s + sum h s, as in D-Wave's tools and max-cut files. */
    PLUS;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
