package org.spindos.formats.internal.result;

import java.math.BigInteger;

/** What fixes the constant that a table of ln Omega may have. */
public sealed interface Normalisation {
    /** There is no such constant. */
    record AsGiven() implements Normalisation {}

    /** The counts add up to 2^N. */
    record Total() implements Normalisation {}

    /** The lowest level has a known count. */
    record Lowest(BigInteger states) implements Normalisation {}
}
