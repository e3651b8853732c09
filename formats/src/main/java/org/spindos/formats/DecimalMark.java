package org.spindos.formats;

/** What marks the decimals in a file's numbers. The other mark may then group thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
