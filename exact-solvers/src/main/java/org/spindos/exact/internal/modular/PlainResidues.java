package org.spindos.exact.internal.modular;

/** One point at a time: for short jobs, and where the Vector API is missing. */
final class PlainResidues extends Residues {
    PlainResidues(int cells) {
        super(cells, 1);
    }

    @Override
    public void copy(int to, int from, int sign) {
        memory[ORIGIN + to] = sign * memory[ORIGIN + from];
    }

    @Override
    public void multiply(int to, int a, int b) {
        memory[ORIGIN + to] = reduce(memory[ORIGIN + a] * memory[ORIGIN + b]);
    }

    @Override
    public void multiplyPairs(int to, int a, int b) {
        memory[ORIGIN + to] =
                reduce(memory[ORIGIN + a] * memory[ORIGIN + b] + memory[ORIGIN + a + 1] * memory[ORIGIN + b + 1]);
    }

    @Override
    public void power(int to, int base, long exponent) {
        double result = 1;
        double square = memory[ORIGIN + base];
        for (long rest = exponent; rest != 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : reduce(result * square);
            square = reduce(square * square);
        }
        memory[ORIGIN + to] = result;
    }

    @Override
    public void update(int to, int stride, int rows, int columns, int depth) {
        for (int j = 0; j < TILE; j += 2) {
            updateSquare(ORIGIN + to + j, stride, ORIGIN + rows, ORIGIN + columns + j * DEPTH, depth);
        }
    }

    private void updateSquare(int to, int stride, int rows, int columns, int depth) {
        double[] m = memory;
        double upperLeft = m[to];
        double upperRight = m[to + 1];
        double lowerLeft = m[to + stride];
        double lowerRight = m[to + stride + 1];
        for (int k = 0; k < depth; k++) {
            upperLeft += m[rows + k] * m[columns + k];
            upperRight += m[rows + k] * m[columns + DEPTH + k];
            lowerLeft += m[rows + DEPTH + k] * m[columns + k];
            lowerRight += m[rows + DEPTH + k] * m[columns + DEPTH + k];
        }
        m[to] = reduce(upperLeft);
        m[to + 1] = reduce(upperRight);
        m[to + stride] = reduce(lowerLeft);
        m[to + stride + 1] = reduce(lowerRight);
    }
}
