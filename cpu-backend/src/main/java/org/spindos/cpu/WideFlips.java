package org.spindos.cpu;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.LONGS;
import static org.spindos.cpu.Arena.RANDOM;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.WORDS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;
import org.spindos.sweeps.internal.Site;
import org.spindos.sweeps.internal.WideOdds;

/**
 * Flips sites with wide or real weights, as {@link WideOdds} prescribes, with a 32-bit lane for each replica.
 *
 * <p>A row of the tile is read as ints, and taken apart one bit position at a time, so the tile keeps its layout.
 */
final class WideFlips {
    private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
    private static final VectorSpecies<Float> FLOATS = SPECIES.withLanes(float.class);
    /** See {@link Arena#LONGS}. */
    private static final Class<? extends IntVector> INT_VECTORS =
            IntVector.zero(INTS).getClass();

    private static final Class<? extends FloatVector> FLOAT_VECTORS =
            FloatVector.zero(FLOATS).getClass();
    private static final int LANES = 2 * WORDS;

    /**
     * A row for each bit position, which holds first the binary logarithm of the odds against the flip, then those odds.
     * Unlike an array of their own, these rows never straddle a cache line.
     */
    private static final int WORK = Arena.DRAWS;

    private static final int WORK_END = WORK + Integer.SIZE * WORDS;

    /**
     * The d of each bit position. To store them in the arena takes eight reinterpretations in a row, of which JDK 17 leaves
     * one uncompiled in about one start of ten.
     */
    private final int[] sums = new int[Integer.SIZE * LANES];

    private final float[] slopes = new float[LANES];

    void prepare(double[] betas) {
        for (int lane = 0; lane < LANES; lane++) {
            slopes[lane] = WideOdds.slope(betas[lane / 2]);
        }
    }

    /** One loop for all stages would be a chain too long to overlap with the next, and have more constants than AVX2 has registers. */
    void flip(long[] m, Group group, boolean heatBath) {
        for (int s = 0; s < group.size; s++) {
            Site site = group.sites[s];
            int aligned = site.total - 2 * (group.excess[s] + (site.total + 1) / 2);
            for (int bit = 0; bit < Integer.SIZE; bit += 8) {
                sumEightPositions(m, group, s, bit, aligned);
            }
            findExponents(m, Math.scalb(1f, site.shift));
            raise(m);
            decide(m, group.rows[s], heatBath ? 1 : 0);
        }
    }

    private void sumEightPositions(long[] m, Group group, int s, int firstBit, int aligned) {
        LongVector spin = fromArray(SPECIES, m, group.rows[s]);
        IntVector b0 = IntVector.broadcast(INTS, aligned);
        IntVector b1 = IntVector.broadcast(INTS, aligned);
        IntVector b2 = IntVector.broadcast(INTS, aligned);
        IntVector b3 = IntVector.broadcast(INTS, aligned);
        IntVector b4 = IntVector.broadcast(INTS, aligned);
        IntVector b5 = IntVector.broadcast(INTS, aligned);
        IntVector b6 = IntVector.broadcast(INTS, aligned);
        IntVector b7 = IntVector.broadcast(INTS, aligned);
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            LongVector row = LONGS.cast(
                    LONGS.cast(fromArray(SPECIES, m, group.neighbours[k])).lanewise(XOR, spin));
            IntVector opposed = INT_VECTORS.cast(row.reinterpretAsInts()).lanewise(LSHL, 24 - firstBit);
            IntVector weight = IntVector.broadcast(INTS, -2 * group.weights[k]);
            // Doubling brings each bit to the top in turn, from where a shift spreads it over its lane.
            b7 = opposed.lanewise(ASHR, 31).and(weight).add(b7);
            opposed = opposed.add(opposed);
            b6 = opposed.lanewise(ASHR, 31).and(weight).add(b6);
            opposed = opposed.add(opposed);
            b5 = opposed.lanewise(ASHR, 31).and(weight).add(b5);
            opposed = opposed.add(opposed);
            b4 = opposed.lanewise(ASHR, 31).and(weight).add(b4);
            opposed = opposed.add(opposed);
            b3 = opposed.lanewise(ASHR, 31).and(weight).add(b3);
            opposed = opposed.add(opposed);
            b2 = opposed.lanewise(ASHR, 31).and(weight).add(b2);
            opposed = opposed.add(opposed);
            b1 = opposed.lanewise(ASHR, 31).and(weight).add(b1);
            opposed = opposed.add(opposed);
            b0 = opposed.lanewise(ASHR, 31).and(weight).add(b0);
        }
        INT_VECTORS.cast(b0).intoArray(sums, firstBit * LANES);
        INT_VECTORS.cast(b1).intoArray(sums, (firstBit + 1) * LANES);
        INT_VECTORS.cast(b2).intoArray(sums, (firstBit + 2) * LANES);
        INT_VECTORS.cast(b3).intoArray(sums, (firstBit + 3) * LANES);
        INT_VECTORS.cast(b4).intoArray(sums, (firstBit + 4) * LANES);
        INT_VECTORS.cast(b5).intoArray(sums, (firstBit + 5) * LANES);
        INT_VECTORS.cast(b6).intoArray(sums, (firstBit + 6) * LANES);
        INT_VECTORS.cast(b7).intoArray(sums, (firstBit + 7) * LANES);
    }

    private void findExponents(long[] m, float scale) {
        FloatVector slope =
                FLOAT_VECTORS.cast(FloatVector.fromArray(FLOATS, slopes, 0)).mul(scale);
        for (int place = WORK; place < WORK_END; place += WORDS) {
            IntVector cost = INT_VECTORS.cast(IntVector.fromArray(INTS, sums, 2 * (place - WORK)));
            IntVector exponent = INT_VECTORS.cast(FLOAT_VECTORS
                    .cast(slope.mul(cost.convertShape(I2F, FLOATS, 0)))
                    .reinterpretAsInts());
            // Positive floats are ordered as their bits are, and an int minimum is much the cheaper.
            IntVector magnitude = exponent.and(Integer.MAX_VALUE).min(WideOdds.MAX_EXPONENT_BITS);
            LONGS.cast(INT_VECTORS
                            .cast(exponent.and(Integer.MIN_VALUE).or(magnitude))
                            .reinterpretAsLongs())
                    .intoArray(m, place);
        }
    }

    private static void raise(long[] m) {
        for (int place = WORK; place < WORK_END; place += WORDS) {
            FloatVector exponent =
                    FLOAT_VECTORS.cast(LONGS.cast(fromArray(SPECIES, m, place)).reinterpretAsFloats());
            FloatVector rounded = FLOAT_VECTORS.cast(exponent.add(WideOdds.ROUNDER));
            FloatVector f = exponent.sub(rounded.sub(WideOdds.ROUNDER));
            FloatVector square = f.mul(f);
            FloatVector power = FLOAT_VECTORS.cast(f.mul(WideOdds.C5)
                    .add(WideOdds.C4)
                    .mul(square)
                    .add(f.mul(WideOdds.C3).add(WideOdds.C2))
                    .mul(square)
                    .add(f.mul(WideOdds.C1).add(1f)));
            IntVector doublings = INT_VECTORS.cast(rounded.reinterpretAsInts()).lanewise(LSHL, 23);
            LONGS.cast(INT_VECTORS
                            .cast(doublings.add(power.reinterpretAsInts()))
                            .reinterpretAsLongs())
                    .intoArray(m, place);
        }
    }

    private static void decide(long[] m, int row, float bath) {
        LongVector s0 = fromArray(SPECIES, m, RANDOM);
        LongVector s1 = fromArray(SPECIES, m, RANDOM + WORDS);
        LongVector s2 = fromArray(SPECIES, m, RANDOM + 2 * WORDS);
        LongVector s3 = fromArray(SPECIES, m, RANDOM + 3 * WORDS);
        IntVector flips = IntVector.zero(INTS);
        for (int place = WORK; place < WORK_END; place += WORDS) {
            IntVector bits = INT_VECTORS.cast(
                    LONGS.cast(s0).add(s3).lanewise(ROL, 23).add(s0).reinterpretAsInts());
            LongVector shifted = LONGS.cast(s1).lanewise(LSHL, 17);
            s2 = LONGS.cast(s2).lanewise(XOR, s0);
            s3 = LONGS.cast(s3).lanewise(XOR, s1);
            s1 = s2.lanewise(XOR, s1);
            s0 = s3.lanewise(XOR, s0);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(ROL, 45);
            IntVector upper = INT_VECTORS.cast(bits.lanewise(LSHR, 1));
            FloatVector uniform =
                    FLOAT_VECTORS.cast(FloatVector.broadcast(FLOATS, 0.5f)).add(upper.convertShape(I2F, FLOATS, 0));
            FloatVector margin = FLOAT_VECTORS.cast(FLOAT_VECTORS
                    .cast(LONGS.cast(fromArray(SPECIES, m, place)).reinterpretAsFloats())
                    .add(bath)
                    .mul(uniform)
                    .sub(WideOdds.RANGE));
            // Each sign enters at the top, and the later ones push it down to its position.
            flips = INT_VECTORS
                    .cast(margin.reinterpretAsInts())
                    .and(Integer.MIN_VALUE)
                    .or(INT_VECTORS.cast(flips).lanewise(LSHR, 1));
        }
        LONGS.cast(LONGS.cast(fromArray(SPECIES, m, row))
                        .lanewise(XOR, INT_VECTORS.cast(flips).reinterpretAsLongs()))
                .intoArray(m, row);
        LONGS.cast(s0).intoArray(m, RANDOM);
        LONGS.cast(s1).intoArray(m, RANDOM + WORDS);
        LONGS.cast(s2).intoArray(m, RANDOM + 2 * WORDS);
        LONGS.cast(s3).intoArray(m, RANDOM + 3 * WORDS);
    }
}
