package org.spindos.exact.internal.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;

/** Rebuilds non-negative integers from their residues modulo distinct primes. It is immutable. */
public final class ChineseRemainder {
    private final BigInteger product;
    /** The k-th is 1 modulo prime k, and 0 modulo the others. */
    private final BigInteger[] basis;

    public ChineseRemainder(long[] primes) {
        BigInteger all =
                Arrays.stream(primes).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
        product = all;
        basis = Arrays.stream(primes)
                .mapToObj(BigInteger::valueOf)
                .map(prime -> all.divide(prime).multiply(all.divide(prime).modInverse(prime)))
                .toArray(BigInteger[]::new);
    }

    /** Takes primes until their product exceeds 2^bits, which proves any count up to 2^bits. */
    public static long[] enoughPrimes(LongStream primes, int bits) {
        LongStream.Builder taken = LongStream.builder();
        BigInteger product = BigInteger.ONE;
        for (PrimitiveIterator.OfLong next = primes.iterator(); product.bitLength() <= bits + 1; ) {
            long prime = next.nextLong();
            taken.add(prime);
            product = product.multiply(BigInteger.valueOf(prime));
        }
        return taken.build().toArray();
    }

    /** Returns the least non-negative integer with the residue that the function gives for each prime's index. */
    public BigInteger combine(IntToLongFunction residue) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < basis.length; k++) {
            sum = sum.add(basis[k].multiply(BigInteger.valueOf(residue.applyAsLong(k))));
        }
        return sum.mod(product);
    }
}
