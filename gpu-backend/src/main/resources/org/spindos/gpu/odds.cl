// The probability of a flip, in the very integer arithmetic of the class Odds, which explains it.

INLINED long boltzmann_factor(global const long *roots, ulong slope, long d) {
    int zeros = (int) clz(d);
    int shift = zeros + 966 - (int) (slope >> 52);
    if (shift <= 0) {
        return 0;
    }
    long mantissa = (long) (slope << 12 >> 2) | CERTAIN;
    ulong exponent = (ulong) mul_hi(d << (zeros - 1), mantissa) >> min(shift, 63);
    long root = roots[(exponent >> 46) & (ROOT_COUNT - 1)];
    long y = mul_hi((long) (exponent << 18 >> 8), LN_2) << 1;
    long square = mul_hi(y, y);
    long loss = y - (square >> 1) + mul_hi(square, y) / 6;
    return (root - mul_hi(root, loss)) >> min((int) (exponent >> 54), 63);
}

INLINED long product(long a, long b) {
    return mul_hi(a, b) * 4;
}

INLINED long over_one_plus(long q) {
    long reciprocal = (long) ((ulong) CERTAIN / (((ulong) CERTAIN + q) >> 31)) << 31;
    long rough = product(q, reciprocal);
    return rough + product(q - rough - product(rough, q), reciprocal);
}

INLINED ulong odds_of_flip(global const long *roots, ulong slope, long d, bool heat_bath) {
    if (d == 0 || (d < 0 && !heat_bath)) {
        return heat_bath ? CERTAIN / 2 : CERTAIN;
    }
    long factor = boltzmann_factor(roots, slope, d < 0 ? -d : d);
    long climb = heat_bath ? over_one_plus(factor) : factor;
    return d < 0 ? CERTAIN - climb : climb;
}
