package org.spindos.model;

/** What it means that a coupling or a field is given more than once, as when a bond is listed both ways. */
public enum Duplicates {
    /** It is an error. */
    REFUSE,
    /** The values must be equal, and count once. */
    ONCE,
    /** The values add up. */
    SUM
}
