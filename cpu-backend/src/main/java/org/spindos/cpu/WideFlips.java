package org.spindos.cpu;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.spindos.cpu.Arena.RANDOM;
import static org.spindos.cpu.Arena.SPECIES;
import static org.spindos.cpu.Arena.WORDS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Flips sites with wide or real weights, as {@link WideOdds} prescribes, with a 32-bit lane for each replica.
 *
 * <p>A row of the tile is read as ints, and taken apart one bit position at a time, so the tile keeps its layout.
 */
final class WideFlips {
    private static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
    private static final VectorSpecies<Float> FLOATS = SPECIES.withLanes(float.class);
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
        LongVector s0 = LongVector.fromArray(SPECIES, m, RANDOM);
        LongVector s1 = LongVector.fromArray(SPECIES, m, RANDOM + WORDS);
        LongVector s2 = LongVector.fromArray(SPECIES, m, RANDOM + 2 * WORDS);
        LongVector s3 = LongVector.fromArray(SPECIES, m, RANDOM + 3 * WORDS);
        for (int place = 0; place < Integer.SIZE * LANES; place += LANES) {
            IntVector bits = s0.add(s3).lanewise(ROL, 23).add(s0).reinterpretAsInts();
            LongVector shifted = s1.lanewise(LSHL, 17);
            s2 = s2.lanewise(XOR, s0);
            s3 = s3.lanewise(XOR, s1);
            s1 = s1.lanewise(XOR, s2);
            s0 = s0.lanewise(XOR, s3);
            s2 = s2.lanewise(XOR, shifted);
            s3 = s3.lanewise(ROL, 45);
            ((FloatVector) bits.lanewise(LSHR, 1).convertShape(I2F, FLOATS, 0))
                    .add(0.5f)
                    .intoArray(uniforms, place);
        }
        s0.intoArray(m, RANDOM);
        s1.intoArray(m, RANDOM + WORDS);
        s2.intoArray(m, RANDOM + 2 * WORDS);
        s3.intoArray(m, RANDOM + 3 * WORDS);
    }

    private void sumEightPositions(long[] m, Group group, int s, int firstBit) {
        LongVector spin = LongVector.fromArray(SPECIES, m, group.rows[s]);
        IntVector b0 = IntVector.zero(INTS);
        IntVector b1 = IntVector.zero(INTS);
        IntVector b2 = IntVector.zero(INTS);
        IntVector b3 = IntVector.zero(INTS);
        IntVector b4 = IntVector.zero(INTS);
        IntVector b5 = IntVector.zero(INTS);
        IntVector b6 = IntVector.zero(INTS);
        IntVector b7 = IntVector.zero(INTS);
        for (int k = group.starts[s]; k < group.starts[s + 1]; k++) {
            IntVector opposed = LongVector.fromArray(SPECIES, m, group.neighbours[k])
                    .lanewise(XOR, spin)
                    .reinterpretAsInts()
                    .lanewise(LSHR, firstBit);
            IntVector weight = IntVector.broadcast(INTS, group.weights[k]);
            // Shifting a bit to the top and back down spreads it over its lane.
            b0 = b0.add(opposed.lanewise(LSHL, 31).lanewise(ASHR, 31).and(weight));
            b1 = b1.add(opposed.lanewise(LSHL, 30).lanewise(ASHR, 31).and(weight));
            b2 = b2.add(opposed.lanewise(LSHL, 29).lanewise(ASHR, 31).and(weight));
            b3 = b3.add(opposed.lanewise(LSHL, 28).lanewise(ASHR, 31).and(weight));
            b4 = b4.add(opposed.lanewise(LSHL, 27).lanewise(ASHR, 31).and(weight));
            b5 = b5.add(opposed.lanewise(LSHL, 26).lanewise(ASHR, 31).and(weight));
            b6 = b6.add(opposed.lanewise(LSHL, 25).lanewise(ASHR, 31).and(weight));
            b7 = b7.add(opposed.lanewise(LSHL, 24).lanewise(ASHR, 31).and(weight));
        }
        b0.intoArray(opposedWeight, firstBit * LANES);
        b1.intoArray(opposedWeight, (firstBit + 1) * LANES);
        b2.intoArray(opposedWeight, (firstBit + 2) * LANES);
        b3.intoArray(opposedWeight, (firstBit + 3) * LANES);
        b4.intoArray(opposedWeight, (firstBit + 4) * LANES);
        b5.intoArray(opposedWeight, (firstBit + 5) * LANES);
        b6.intoArray(opposedWeight, (firstBit + 6) * LANES);
        b7.intoArray(opposedWeight, (firstBit + 7) * LANES);
    }

    private void decide(long[] m, int row, int aligned, float scale, float bath) {
        FloatVector slope = FloatVector.fromArray(FLOATS, slopes, 0).mul(scale);
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            int place = bit * LANES;
            IntVector cost = IntVector.broadcast(INTS, aligned)
                    .sub(IntVector.fromArray(INTS, opposedWeight, place).lanewise(LSHL, 1));
            IntVector exponent =
                    ((FloatVector) cost.convertShape(I2F, FLOATS, 0)).mul(slope).reinterpretAsInts();
            // Positive floats are ordered as their bits are, and an int minimum is much the cheaper.
            FloatVector clamped = exponent.and(Integer.MAX_VALUE)
                    .min(WideOdds.MAX_EXPONENT_BITS)
                    .or(exponent.and(Integer.MIN_VALUE))
                    .reinterpretAsFloats();
            FloatVector rounded = clamped.add(WideOdds.ROUNDER);
            FloatVector f = clamped.sub(rounded.sub(WideOdds.ROUNDER));
            FloatVector power = f.mul(WideOdds.C6)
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
                    .add(1f);
            FloatVector odds = power.reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats();
            FloatVector margin = FloatVector.fromArray(FLOATS, uniforms, place)
                    .mul(odds.add(bath))
                    .sub(WideOdds.RANGE);
            // The flips gather in memory: JDK 17 allocates a vector that is reinterpreted after crossing iterations.
            IntVector flips = margin.reinterpretAsInts().lanewise(LSHR, 31).lanewise(LSHL, bit);
            LongVector.fromArray(SPECIES, m, row)
                    .lanewise(XOR, flips.reinterpretAsLongs())
                    .intoArray(m, row);
        }
    }
}
