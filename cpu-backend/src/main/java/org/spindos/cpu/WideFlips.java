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
import org.spindos.sweeps.Site;
import org.spindos.sweeps.WideOdds;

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

    /** For each bit position, the sum of the weights of the bonds whose spins differ. */
    private final int[] opposedWeight = new int[Integer.SIZE * LANES];

    private final float[] uniforms = new float[Integer.SIZE * LANES];
    private final float[] slopes = new float[LANES];

    void prepare(double[] betas) {
        for (int lane = 0; lane < LANES; lane++) {
            slopes[lane] = WideOdds.slope(betas[lane / 2]);
        }
    }

    void flip(long[] m, Group group, boolean heatBath) {
        for (int s = 0; s < group.size; s++) {
            drawUniforms(m);
            for (int bit = 0; bit < Integer.SIZE; bit += 8) {
                sumEightPositions(m, group, s, bit);
            }
            Site site = group.sites[s];
            int aligned = site.total - 2 * (group.excess[s] + (site.total + 1) / 2);
            decide(m, group.rows[s], aligned, Math.scalb(1f, site.shift), heatBath ? 1 : 0);
        }
    }

    private void drawUniforms(long[] m) {
        LongVector s0 = fromArray(SPECIES, m, RANDOM);
        LongVector s1 = fromArray(SPECIES, m, RANDOM + WORDS);
        LongVector s2 = fromArray(SPECIES, m, RANDOM + 2 * WORDS);
        LongVector s3 = fromArray(SPECIES, m, RANDOM + 3 * WORDS);
        for (int place = 0; place < Integer.SIZE * LANES; place += LANES) {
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
            FLOAT_VECTORS.cast(uniform).intoArray(uniforms, place);
        }
        LONGS.cast(s0).intoArray(m, RANDOM);
        LONGS.cast(s1).intoArray(m, RANDOM + WORDS);
        LONGS.cast(s2).intoArray(m, RANDOM + 2 * WORDS);
        LONGS.cast(s3).intoArray(m, RANDOM + 3 * WORDS);
    }

    private void sumEightPositions(long[] m, Group group, int s, int firstBit) {
        LongVector spin = fromArray(SPECIES, m, group.rows[s]);
        IntVector b0 = IntVector.zero(INTS);
        IntVector b1 = IntVector.zero(INTS);
        IntVector b2 = IntVector.zero(INTS);
        IntVector b3 = IntVector.zero(INTS);
        IntVector b4 = IntVector.zero(INTS);
        IntVector b5 = IntVector.zero(INTS);
        IntVector b6 = IntVector.zero(INTS);
        IntVector b7 = IntVector.zero(INTS);
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            LongVector row = LONGS.cast(
                    LONGS.cast(fromArray(SPECIES, m, group.neighbours[k])).lanewise(XOR, spin));
            IntVector opposed = INT_VECTORS.cast(row.reinterpretAsInts()).lanewise(LSHR, firstBit);
            IntVector weight = IntVector.broadcast(INTS, group.weights[k]);
            // Shifting a bit to the top and back down spreads it over its lane.
            b0 = opposed.lanewise(LSHL, 31).lanewise(ASHR, 31).and(weight).add(b0);
            b1 = opposed.lanewise(LSHL, 30).lanewise(ASHR, 31).and(weight).add(b1);
            b2 = opposed.lanewise(LSHL, 29).lanewise(ASHR, 31).and(weight).add(b2);
            b3 = opposed.lanewise(LSHL, 28).lanewise(ASHR, 31).and(weight).add(b3);
            b4 = opposed.lanewise(LSHL, 27).lanewise(ASHR, 31).and(weight).add(b4);
            b5 = opposed.lanewise(LSHL, 26).lanewise(ASHR, 31).and(weight).add(b5);
            b6 = opposed.lanewise(LSHL, 25).lanewise(ASHR, 31).and(weight).add(b6);
            b7 = opposed.lanewise(LSHL, 24).lanewise(ASHR, 31).and(weight).add(b7);
        }
        INT_VECTORS.cast(b0).intoArray(opposedWeight, firstBit * LANES);
        INT_VECTORS.cast(b1).intoArray(opposedWeight, (firstBit + 1) * LANES);
        INT_VECTORS.cast(b2).intoArray(opposedWeight, (firstBit + 2) * LANES);
        INT_VECTORS.cast(b3).intoArray(opposedWeight, (firstBit + 3) * LANES);
        INT_VECTORS.cast(b4).intoArray(opposedWeight, (firstBit + 4) * LANES);
        INT_VECTORS.cast(b5).intoArray(opposedWeight, (firstBit + 5) * LANES);
        INT_VECTORS.cast(b6).intoArray(opposedWeight, (firstBit + 6) * LANES);
        INT_VECTORS.cast(b7).intoArray(opposedWeight, (firstBit + 7) * LANES);
    }

    private void decide(long[] m, int row, int aligned, float scale, float bath) {
        FloatVector slope =
                FLOAT_VECTORS.cast(FloatVector.fromArray(FLOATS, slopes, 0)).mul(scale);
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            IntVector twice = INT_VECTORS
                    .cast(IntVector.fromArray(INTS, opposedWeight, bit * LANES))
                    .lanewise(LSHL, 1);
            IntVector cost = INT_VECTORS.cast(
                    INT_VECTORS.cast(IntVector.broadcast(INTS, aligned)).sub(twice));
            IntVector exponent = INT_VECTORS.cast(FLOAT_VECTORS
                    .cast(slope.mul(cost.convertShape(I2F, FLOATS, 0)))
                    .reinterpretAsInts());
            // Positive floats are ordered as their bits are, and an int minimum is much the cheaper.
            IntVector magnitude = exponent.and(Integer.MAX_VALUE).min(WideOdds.MAX_EXPONENT_BITS);
            FloatVector clamped = FLOAT_VECTORS.cast(INT_VECTORS
                    .cast(exponent.and(Integer.MIN_VALUE).or(magnitude))
                    .reinterpretAsFloats());
            FloatVector rounded = FLOAT_VECTORS.cast(clamped.add(WideOdds.ROUNDER));
            FloatVector f = clamped.sub(rounded.sub(WideOdds.ROUNDER));
            FloatVector power = FLOAT_VECTORS.cast(f.mul(WideOdds.C6)
                    .add(WideOdds.C5)
                    .mul(f)
                    .add(WideOdds.C4)
                    .mul(f)
                    .add(WideOdds.C3)
                    .mul(f)
                    .add(WideOdds.C2)
                    .mul(f)
                    .add(WideOdds.C1)
                    .mul(f)
                    .add(1f));
            IntVector doublings = INT_VECTORS.cast(rounded.reinterpretAsInts()).lanewise(LSHL, 23);
            FloatVector odds = FLOAT_VECTORS.cast(
                    INT_VECTORS.cast(doublings.add(power.reinterpretAsInts())).reinterpretAsFloats());
            FloatVector uniform = FloatVector.fromArray(FLOATS, uniforms, bit * LANES);
            FloatVector margin = FLOAT_VECTORS.cast(odds.add(bath).mul(uniform).sub(WideOdds.RANGE));
            IntVector flips = INT_VECTORS.cast(INT_VECTORS
                    .cast(margin.reinterpretAsInts())
                    .lanewise(LSHR, 31)
                    .lanewise(LSHL, bit));
            LONGS.cast(LONGS.cast(fromArray(SPECIES, m, row)).lanewise(XOR, flips.reinterpretAsLongs()))
                    .intoArray(m, row);
        }
    }
}
