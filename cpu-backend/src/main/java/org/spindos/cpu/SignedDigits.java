package org.spindos.cpu;

/** Writes a number as a difference of two, with the fewest binary ones between them: a third of the places, not half. */
final class SignedDigits {
    private SignedDigits() {}

    /** Returns the digits +1. Those of -1 are that less the number. */
    static long positive(long number) {
        long size = Math.abs(number);
        // The non-adjacent form of n is (3n - n) / 2, without the digits that the two share.
        long plus = ((3 * size) & ~size) >> 1;
        long minus = plus - size;
        if (Long.bitCount(plus | minus) == Long.bitCount(size)) {
            return Math.max(number, 0);
        }
        return number < 0 ? minus : plus;
    }
}
