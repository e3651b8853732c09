package org.spindos.exact.internal.beale;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.exact.internal.modular.PrimeField;

/**
 * The sum of x^(broken bonds) over the states of an m x n ferromagnetic torus, modulo a prime.
 *
 * <p>This is Kaufman's sum of four products over the modes k, written in x = exp(-2 beta J) as Beale did. With b = x (1
 * - x^2), mode k has 2 b cosh(gamma) = (1 + x^2)^2 - 2 b cos(pi k / n). Modes k and 2n - k together give b^m (2 cosh(m
 * gamma) +- 2), a polynomial; modes 0 and n are polynomials alone.
 */
final class BealePolynomial {
    private final PrimeField field;
    private final int m;
    private final int n;
    private final long one;
    /** 2 cos(pi k / n). */
    private final long[] cosines;

    /** The field needs a root of unity of order 2n. */
    BealePolynomial(PrimeField field, int m, int n) {
        this.field = field;
        this.m = m;
        this.n = n;
        one = field.of(1);
        long root = field.rootOfUnity(2 * n);
        cosines = IntStream.range(0, n)
                .mapToLong(k -> field.plus(field.power(root, k), field.power(root, 2L * n - k)))
                .toArray();
    }

    /** Returns twice the polynomial's value. */
    long twiceAt(long x) {
        long square = field.times(x, x);
        long b = field.times(x, field.minus(one, square));
        long a = field.power(field.plus(one, square), 2);
        long twiceBm = field.times(field.of(2), field.power(b, m));
        // By the parity of k: the products of cosh, and those of sinh.
        long[] cosh = {one, one};
        long[] sinh = {one, one};
        include(cosh, sinh, 0, field.power(field.minus(one, x), m), field.power(field.plus(x, square), m));
        include(cosh, sinh, n, field.power(field.plus(one, x), m), field.power(field.minus(x, square), m));
        long[] sums = powerSums(a, b);
        for (int k = 1; k < n; k++) {
            include(cosh, sinh, k, sums[k], twiceBm);
        }
        return field.plus(field.plus(cosh[0], cosh[1]), field.plus(sinh[0], sinh[1]));
    }

    private void include(long[] cosh, long[] sinh, int k, long first, long second) {
        cosh[k & 1] = field.times(cosh[k & 1], field.plus(first, second));
        sinh[k & 1] = field.times(sinh[k & 1], field.minus(first, second));
    }

    /** Returns V(m) = 2 b^m cosh(m gamma) of each mode, by the doubling rules of the Lucas sequence V. */
    private long[] powerSums(long a, long b) {
        long[] first = new long[n];
        Arrays.setAll(first, k -> field.minus(a, field.times(b, cosines[k])));
        long[] low = new long[n];
        Arrays.fill(low, field.of(2));
        long[] high = first.clone();
        for (int bit = Integer.highestOneBit(m); bit != 0; bit >>>= 1) {
            int reached = m / bit / 2;
            boolean odd = (m & bit) != 0;
            long norm = field.power(b, 2L * reached);
            long squaredNorm = field.times(field.of(2), odd ? field.times(norm, field.times(b, b)) : norm);
            long[] squared = odd ? high : low;
            long[] mixed = odd ? low : high;
            for (int k = 0; k < n; k++) {
                mixed[k] = field.minus(field.times(low[k], high[k]), field.times(first[k], norm));
                squared[k] = field.minus(field.times(squared[k], squared[k]), squaredNorm);
            }
        }
        return low;
    }
}
