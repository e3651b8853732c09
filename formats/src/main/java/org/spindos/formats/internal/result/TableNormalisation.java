package org.spindos.formats.internal.result;

import java.math.BigInteger;

/** What fixes the constant that a table of ln Omega may have. */
public sealed interface TableNormalisation {
    /** There is no such constant. */
    record AsGiven() implements TableNormalisation {}

    /** The counts add up to 2^N. */
    record Total() implements TableNormalisation {}

    /** The lowest level has a known count. */
    record Lowest(BigInteger states) implements TableNormalisation {}
}
