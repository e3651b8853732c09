package org.spindos.cpu;

import org.spindos.sweeps.internal.Streams;

/** The xoshiro256++ generator (Blackman and Vigna 2021), which the vector kernels inline. */
final class Xoshiro {
    private long s0;
    private long s1;
    private long s2;
    private long s3;

    Xoshiro(long key, long index) {
        s0 = Streams.at(key, index);
        s1 = Streams.at(key, index + 1);
        s2 = Streams.at(key, index + 2);
        s3 = Streams.at(key, index + 3);
    }

    long next() {
        long result = Long.rotateLeft(s0 + s3, 23) + s0;
        long shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = Long.rotateLeft(s3, 45);
        return result;
    }
}
