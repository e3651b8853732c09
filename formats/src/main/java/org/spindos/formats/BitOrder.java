package org.spindos.formats;

/** Which end of a bit string holds the first spin, in the order of the instance's labels. */
public enum BitOrder {
    /** The first character is the first spin. */
    FORWARD,
    /** The last character is the first spin, as in Qiskit. */
    REVERSE
}
