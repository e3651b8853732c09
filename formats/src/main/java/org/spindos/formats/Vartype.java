package org.spindos.formats;

/** What a file's variables are. */
public enum Vartype {
    /** -1 or +1. */
    SPIN,
    /** 0 or 1, as in a QUBO; 1 becomes the spin +1. Unless a sign is given, the file's sum is minimised. */
    BINARY
}
