package org.spindos.exact.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Arithmetic modulo an odd prime below 2^62. Elements are in Montgomery form: a stands as a 2^64. */
public final class PrimeField {
    private final long prime;
    /** The inverse of the prime modulo 2^64. */
    private final long inverse;

    private final long radixSquared;

    public PrimeField(long prime) {
        this.prime = prime;
        BigInteger modulus = BigInteger.valueOf(prime);
        inverse = modulus.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
        radixSquared = BigInteger.ONE.shiftLeft(128).mod(modulus).longValue();
    }

    /** Returns the primes whose fields have a root of unity of this order, from 2^62 downwards. */
    public static LongStream primesWithRoot(long order) {
        return LongStream.iterate(((1L << 62) - 2) / order * order + 1, candidate -> candidate - order)
                .filter(candidate -> BigInteger.valueOf(candidate).isProbablePrime(60));
    }

    /** Converts a number from 0 to below the prime. */
    public long of(long value) {
        return times(value, radixSquared);
    }

    public long value(long element) {
        return times(element, 1);
    }

    public long plus(long a, long b) {
        return minus(a, prime - b);
    }

    public long minus(long a, long b) {
        long difference = a - b;
        return difference + (difference >> 63 & prime);
    }

    public long times(long a, long b) {
        // The multiple of the prime has the product's lower half, so the upper halves subtract exactly.
        return minus(Math.multiplyHigh(a, b), Math.multiplyHigh(a * b * inverse, prime));
    }

    public long power(long base, long exponent) {
        long result = of(1);
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            result = times(result, result);
            result = (exponent & bit) == 0 ? result : times(result, base);
        }
        return result;
    }

    public long reciprocal(long element) {
        return power(element, prime - 2);
    }

    /** Returns a primitive root of unity, whose order must divide the prime minus 1. */
    public long rootOfUnity(int order) {
        int[] divisors = IntStream.range(1, order).filter(d -> order % d == 0).toArray();
        return LongStream.range(2, prime)
                .map(base -> power(of(base), (prime - 1) / order))
                .filter(root -> Arrays.stream(divisors).noneMatch(d -> power(root, d) == of(1)))
                .findFirst()
                .orElseThrow();
    }

    /** Turns a polynomial's values at the powers of a root, whose order is a power of 2, into its coefficients. */
    public void interpolate(long[] values, long root) {
        int size = values.length;
        long share = reciprocal(of(size));
        long[] shuffled = values.clone();
        Arrays.setAll(
                values, i -> times(shuffled[Integer.reverse(i) >>> Integer.numberOfLeadingZeros(size - 1)], share));
        for (int half = 1; half < size; half *= 2) {
            long step = power(reciprocal(root), size / half / 2);
            long twiddle = of(1);
            for (int k = 0; k < half; k++) {
                for (int i = k; i < size; i += 2 * half) {
                    long odd = times(values[i + half], twiddle);
                    values[i + half] = minus(values[i], odd);
                    values[i] = plus(values[i], odd);
                }
                twiddle = times(twiddle, step);
            }
        }
    }
}
