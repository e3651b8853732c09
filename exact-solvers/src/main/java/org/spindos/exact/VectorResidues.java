package org.spindos.exact;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** As many points at a time as a vector register holds doubles. */
final class VectorResidues extends Residues {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    /** Without a cast to this, JDK 17 may allocate a vector that has come round a loop. */
    private static final Class<? extends DoubleVector> DOUBLES =
            DoubleVector.zero(SPECIES).getClass();

    private VectorResidues(int cells) {
        super(cells, LANES);
    }

    static Residues of(int cells) {
        return new VectorResidues(cells);
    }

    @Override
    void copy(int to, int from, int sign) {
        store(to, load(from).mul(sign));
    }

    @Override
    void multiply(int to, int a, int b) {
        store(to, reduced(load(a).mul(load(b))));
    }

    @Override
    void multiplyPairs(int to, int a, int b) {
        store(to, reduced(load(a).fma(load(b), load(a + 1).mul(load(b + 1)))));
    }

    @Override
    void power(int to, int base, long exponent) {
        DoubleVector result = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector square = load(base);
        int digits = Long.SIZE - Long.numberOfLeadingZeros(exponent);
        for (int k = 0; k < digits; k++) {
            // The factor is the square or 1; a branch here would box the result.
            double digit = (double) (exponent >>> k & 1);
            result = reduced(DOUBLES.cast(result).mul(DOUBLES.cast(square).fma(digit, 1 - digit)));
            square = reduced(DOUBLES.cast(square).mul(square));
        }
        store(to, result);
    }

    @Override
    void update(int to, int stride, int rows, int columns, int depth) {
        DoubleVector a0 = load(to);
        DoubleVector a1 = load(to + 1);
        DoubleVector a2 = load(to + 2);
        DoubleVector a3 = load(to + 3);
        DoubleVector b0 = load(to + stride);
        DoubleVector b1 = load(to + stride + 1);
        DoubleVector b2 = load(to + stride + 2);
        DoubleVector b3 = load(to + stride + 3);
        double[] m = memory;
        int row = ORIGIN + rows * LANES;
        int column = ORIGIN + columns * LANES;
        for (int k = 0; k < depth * LANES; k += LANES) {
            DoubleVector upper = DoubleVector.fromArray(SPECIES, m, row + k);
            DoubleVector lower = DoubleVector.fromArray(SPECIES, m, row + DEPTH * LANES + k);
            DoubleVector c0 = DoubleVector.fromArray(SPECIES, m, column + k);
            DoubleVector c1 = DoubleVector.fromArray(SPECIES, m, column + DEPTH * LANES + k);
            DoubleVector c2 = DoubleVector.fromArray(SPECIES, m, column + 2 * DEPTH * LANES + k);
            DoubleVector c3 = DoubleVector.fromArray(SPECIES, m, column + 3 * DEPTH * LANES + k);
            a0 = upper.fma(c0, a0);
            a1 = upper.fma(c1, a1);
            a2 = upper.fma(c2, a2);
            a3 = upper.fma(c3, a3);
            b0 = lower.fma(c0, b0);
            b1 = lower.fma(c1, b1);
            b2 = lower.fma(c2, b2);
            b3 = lower.fma(c3, b3);
        }
        store(to, a0);
        store(to + 1, a1);
        store(to + 2, a2);
        store(to + 3, a3);
        store(to + stride, b0);
        store(to + stride + 1, b1);
        store(to + stride + 2, b2);
        store(to + stride + 3, b3);
        reduceTile(to, stride);
    }

    /** Apart from the sums, since one method with both is too large for JDK 17 to inline its vectors. */
    private void reduceTile(int to, int stride) {
        for (int j = to; j < to + TILE; j++) {
            store(j, reduced(load(j)));
            store(j + stride, reduced(load(j + stride)));
        }
    }

    private DoubleVector load(int cell) {
        return DoubleVector.fromArray(SPECIES, memory, ORIGIN + cell * LANES);
    }

    private void store(int cell, DoubleVector value) {
        DOUBLES.cast(value).intoArray(memory, ORIGIN + cell * LANES);
    }

    private DoubleVector reduced(DoubleVector value) {
        DoubleVector quotient = DOUBLES.cast(value).fma(reciprocal, ROUNDER).sub(ROUNDER);
        return quotient.fma(DoubleVector.broadcast(SPECIES, -prime), value);
    }
}
