package org.spindos.exact.internal.modular;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** As many points at a time as a vector register holds doubles. */
final class VectorResidues extends Residues {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    /** A vector that is loaded, broadcast or carried round a loop is cast to this, or JDK 17 may allocate it. */
    private static final Class<? extends DoubleVector> DOUBLES =
            DoubleVector.zero(SPECIES).getClass();

    private VectorResidues(int cells) {
        super(cells, LANES);
    }

    static Residues of(int cells) {
        return new VectorResidues(cells);
    }

    @Override
    public void copy(int to, int from, int sign) {
        load(index(from)).mul(all((double) sign)).intoArray(memory, index(to));
    }

    @Override
    public void multiply(int to, int a, int b) {
        DoubleVector value = load(index(a)).mul(load(index(b)));
        value.fma(all(reciprocal), all(ROUNDER))
                .sub(all(ROUNDER))
                .fma(all(-prime), value)
                .intoArray(memory, index(to));
    }

    @Override
    public void multiplyPairs(int to, int a, int b) {
        DoubleVector second = load(index(a + 1)).mul(load(index(b + 1)));
        DoubleVector value = load(index(a)).fma(load(index(b)), second);
        value.fma(all(reciprocal), all(ROUNDER))
                .sub(all(ROUNDER))
                .fma(all(-prime), value)
                .intoArray(memory, index(to));
    }

    @Override
    public void power(int to, int base, long exponent) {
        DoubleVector rounder = all(ROUNDER);
        DoubleVector scale = all(reciprocal);
        DoubleVector modulus = all(-prime);
        DoubleVector result = all(1.0);
        DoubleVector square = load(index(base));
        int digits = Long.SIZE - Long.numberOfLeadingZeros(exponent);
        for (int k = 0; k < digits; k++) {
            result = DOUBLES.cast(result);
            square = DOUBLES.cast(square);
            // The factor is the square or 1; a branch here would box the result.
            double digit = (double) (exponent >>> k & 1);
            DoubleVector product = square.fma(all(digit), all(1 - digit)).mul(result);
            result = product.fma(scale, rounder).sub(rounder).fma(modulus, product);
            product = square.mul(square);
            square = product.fma(scale, rounder).sub(rounder).fma(modulus, product);
        }
        DOUBLES.cast(result).intoArray(memory, index(to));
    }

    @Override
    public void update(int to, int stride, int rows, int columns, int depth) {
        accumulate(index(to), index(to + stride), index(rows), index(columns), depth * LANES);
        for (int j = to; j < to + TILE; j++) {
            reduceCell(j);
            reduceCell(j + stride);
        }
    }

    private void accumulate(int first, int second, int row, int column, int length) {
        DoubleVector a0 = load(first);
        DoubleVector a1 = load(first + LANES);
        DoubleVector a2 = load(first + 2 * LANES);
        DoubleVector a3 = load(first + 3 * LANES);
        DoubleVector b0 = load(second);
        DoubleVector b1 = load(second + LANES);
        DoubleVector b2 = load(second + 2 * LANES);
        DoubleVector b3 = load(second + 3 * LANES);
        for (int k = 0; k < length; k += LANES) {
            a0 = DOUBLES.cast(a0);
            a1 = DOUBLES.cast(a1);
            a2 = DOUBLES.cast(a2);
            a3 = DOUBLES.cast(a3);
            b0 = DOUBLES.cast(b0);
            b1 = DOUBLES.cast(b1);
            b2 = DOUBLES.cast(b2);
            b3 = DOUBLES.cast(b3);
            DoubleVector upper = load(row + k);
            DoubleVector lower = load(row + DEPTH * LANES + k);
            DoubleVector c0 = load(column + k);
            DoubleVector c1 = load(column + DEPTH * LANES + k);
            DoubleVector c2 = load(column + 2 * DEPTH * LANES + k);
            DoubleVector c3 = load(column + 3 * DEPTH * LANES + k);
            a0 = upper.fma(c0, a0);
            a1 = upper.fma(c1, a1);
            a2 = upper.fma(c2, a2);
            a3 = upper.fma(c3, a3);
            b0 = lower.fma(c0, b0);
            b1 = lower.fma(c1, b1);
            b2 = lower.fma(c2, b2);
            b3 = lower.fma(c3, b3);
        }
        DOUBLES.cast(a0).intoArray(memory, first);
        DOUBLES.cast(a1).intoArray(memory, first + LANES);
        DOUBLES.cast(a2).intoArray(memory, first + 2 * LANES);
        DOUBLES.cast(a3).intoArray(memory, first + 3 * LANES);
        DOUBLES.cast(b0).intoArray(memory, second);
        DOUBLES.cast(b1).intoArray(memory, second + LANES);
        DOUBLES.cast(b2).intoArray(memory, second + 2 * LANES);
        DOUBLES.cast(b3).intoArray(memory, second + 3 * LANES);
    }

    /** The methods above repeat this reduction, because a vector passed to a call that is not inlined is boxed. */
    private void reduceCell(int cell) {
        DoubleVector value = load(index(cell));
        value.fma(all(reciprocal), all(ROUNDER))
                .sub(all(ROUNDER))
                .fma(all(-prime), value)
                .intoArray(memory, index(cell));
    }

    private DoubleVector load(int index) {
        return DOUBLES.cast(DoubleVector.fromArray(SPECIES, memory, index));
    }

    private static DoubleVector all(double value) {
        return DOUBLES.cast(DoubleVector.broadcast(SPECIES, value));
    }

    private static int index(int cell) {
        return ORIGIN + cell * LANES;
    }
}
