package org.spindos.gpu;

import java.util.Arrays;
import org.spindos.sweeps.internal.Site;

/** Bonds without their sizes, as the kernels read them: the other spin's row, inverted for a negative weight. */
final class Links {
    private Links() {}

    static int of(int row, long weight) {
        return weight < 0 ? ~row : row;
    }

    static int of(Site site, int bond, int ghostRow) {
        return of(site.neighbours[bond] == Site.GHOST ? ghostRow : site.neighbours[bond], site.weights[bond]);
    }

    /** Tells whether a weight is listed for a power of two. */
    static boolean has(long weight, int power) {
        return ((Math.abs(weight) >> power) & 1) != 0;
    }

    /** Returns the links that these weights make, one for each 1 in their sizes. */
    static long count(long[] weights) {
        return Arrays.stream(weights)
                .map(weight -> Long.bitCount(Math.abs(weight)))
                .sum();
    }

    /** Returns the binary digits of a number. */
    static int digits(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
