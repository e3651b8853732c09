package org.spindos.exact.internal.modular;

import java.util.Arrays;

/**
 * One thread's memory of cells, and arithmetic on them modulo a {@link SmallPrime}. A cell holds one residue for each of
 * several points, so that every operation is one vector instruction, whatever the shape of the problem.
 *
 * <p>Residues are doubles of magnitude at most 2^24. A product is then at most 2^48, and {@link #DEPTH} of them add up
 * exactly before one reduction.
 */
public abstract class Residues {
    public static final int DEPTH = 30;
    /** The columns that {@link #update} handles at once. */
    public static final int TILE = 4;

    /** Adding this rounds to a whole number, since no digit after the point is left. */
    static final double ROUNDER = 0x1.8p52;

    /** G1 aligns large arrays with its regions, so the element at this index starts a cache line. */
    static final int ORIGIN = 6;

    private static final int ALIGNED_LENGTH = 1 << 16;

    final double[] memory;
    private final int lanes;
    double prime;
    double reciprocal;

    Residues(int cells, int lanes) {
        this.lanes = lanes;
        memory = new double[Math.max(ALIGNED_LENGTH, ORIGIN + cells * lanes)];
    }

    /** Returns the most points that a cell can hold here. */
    public static int widestCell() {
        // The class that names vector types must not be touched before this check.
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() ? VectorResidues.LANES : 1;
    }

    /** The lanes are 1 or {@link #widestCell()}. */
    public static Residues of(int cells, int lanes) {
        return lanes == 1 ? new PlainResidues(cells) : VectorResidues.of(cells);
    }

    public final void usePrime(SmallPrime modulus) {
        prime = (double) modulus.value();
        reciprocal = 1 / prime;
    }

    public final int lanes() {
        return lanes;
    }

    public final long get(int cell, int lane) {
        return (long) memory[ORIGIN + cell * lanes + lane];
    }

    public final void set(int cell, int lane, long value) {
        memory[ORIGIN + cell * lanes + lane] = reduce((double) value);
    }

    public final void fill(int from, int count, int value) {
        Arrays.fill(memory, ORIGIN + from * lanes, ORIGIN + (from + count) * lanes, value);
    }

    public final void move(int to, int from, int count) {
        System.arraycopy(memory, ORIGIN + from * lanes, memory, ORIGIN + to * lanes, count * lanes);
    }

    final double reduce(double value) {
        return reduce(value, prime, reciprocal);
    }

    /** Returns the residue nearest to 0. */
    static double reduce(double value, double prime, double reciprocal) {
        return value - (value * reciprocal + ROUNDER - ROUNDER) * prime;
    }

    /** Inverts by Fermat's little theorem, which leaves 0 as it is. */
    public final void invert(int to, int from) {
        power(to, from, (long) prime - 2);
    }

    /** Sets a cell to another, times 1 or -1. */
    public abstract void copy(int to, int from, int sign);

    public abstract void multiply(int to, int a, int b);

    /** Sets a cell to m[a] m[b] + m[a + 1] m[b + 1]. */
    public abstract void multiplyPairs(int to, int a, int b);

    public abstract void power(int to, int base, long exponent);

    /**
     * Adds a product of panels to two rows of {@link #TILE} cells: entry (i, j), at {@code to + i * stride + j}, gains
     * the sum over k below the depth of {@code m[rows + i * DEPTH + k] * m[columns + j * DEPTH + k]}.
     */
    public abstract void update(int to, int stride, int rows, int columns, int depth);
}
