package org.spindos.exact.internal.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A prime below 2^25, whose residues multiply and add exactly in doubles. */
public record SmallPrime(long value) {
    public static final int BITS = 25;

    /** Returns the odd primes below a limit, from the largest down. */
    public static LongStream below(int limit) {
        return LongStream.iterate((limit - 2) | 1, candidate -> candidate > 2, candidate -> candidate - 2)
                .filter(candidate -> leastFactor(candidate) == candidate);
    }

    public long times(long a, long b) {
        return Math.floorMod(a * b, value);
    }

    /** The base must not be a multiple of the prime. The exponent may be negative. */
    public long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = Math.floorMod(exponent, value - 1); rest != 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : times(result, square);
            square = times(square, square);
        }
        return result;
    }

    /** Returns the least residue whose powers are all non-zero residues. */
    public long generator() {
        List<Long> factors = new ArrayList<>();
        for (long rest = value - 1; rest > 1; rest /= factors.get(factors.size() - 1)) {
            factors.add(leastFactor(rest));
        }
        return LongStream.range(2, value)
                .filter(base -> factors.stream().noneMatch(factor -> power(base, (value - 1) / factor) == 1))
                .findFirst()
                .orElseThrow();
    }

    private static long leastFactor(long number) {
        for (long factor = 2; factor * factor <= number; factor++) {
            if (number % factor == 0) {
                return factor;
            }
        }
        return number;
    }
}
