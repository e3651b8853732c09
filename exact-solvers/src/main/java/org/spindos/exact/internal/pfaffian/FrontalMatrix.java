package org.spindos.exact.internal.pfaffian;

import org.spindos.exact.internal.modular.Residues;

/**
 * The dense skew-symmetric matrix of one {@link Region}, as the upper triangle of a square of cells.
 *
 * <p>Eliminating rows r and r + 1 multiplies the Pfaffian by their pivot p and adds (A[r+1][i] A[r][j] - A[r][i]
 * A[r+1][j]) / p to each later entry. Such terms gather in two panels, and are added a panel at a time.
 */
final class FrontalMatrix {
    private static final int DEPTH = Residues.DEPTH;

    private final Residues residues;
    private final int factor;
    private final int inverse;
    private final int order;
    private final int stride;
    private final int rowPanel;
    private final int columnPanel;
    private final int matrix;

    /** Starts with the factor 1 and a matrix of zeros. Tiles run over its edge into padding, which nothing reads. */
    FrontalMatrix(Residues residues, int start, int order) {
        this.residues = residues;
        this.order = order;
        factor = start;
        inverse = start + 1;
        stride = order + Residues.TILE;
        rowPanel = start + 3;
        columnPanel = rowPanel + stride * DEPTH;
        matrix = columnPanel + stride * DEPTH;
        residues.fill(factor, 1, 1);
        for (int row = 0; row < order; row++) {
            residues.fill(cell(row, row), order - row, 0);
        }
    }

    static long cells(int order) {
        return 3 + (order + (long) Residues.TILE) * (order + 2L * DEPTH);
    }

    /** Takes in a part's factor and triangle, whose k-th row is the given one here. */
    void include(int part, int[] rows) {
        residues.multiply(factor, factor, part);
        int from = part + 1;
        for (int i = 0; i < rows.length; i++) {
            for (int j = i + 1; j < rows.length; j++) {
                int upper = Math.min(rows[i], rows[j]);
                residues.copy(cell(upper, rows[i] + rows[j] - upper), from++, upper == rows[i] ? 1 : -1);
            }
        }
    }

    /** Adds a weight times a sign to the pivot of a pair of rows. */
    void addToPivot(int pair, int weight, int sign) {
        int pivot = cell(2 * pair, 2 * pair + 1);
        for (int lane = 0; lane < residues.lanes(); lane++) {
            residues.set(pivot, lane, residues.get(pivot, lane) + sign * residues.get(weight, lane));
        }
    }

    /** Eliminates the first rows, and stores the factor and the triangle that remain. */
    void eliminate(int count, int result) {
        for (int start = 0; start < count; start += DEPTH) {
            int end = Math.min(count, start + DEPTH);
            for (int row = start; row < end; row += 2) {
                update(row, row - start);
                pivot(row, row - start);
            }
            for (int row = end; row + 1 < order; row += 2) {
                update(row, end - start);
            }
        }
        residues.move(result, factor, 1);
        for (int row = count, to = result + 1; row < order; row++) {
            residues.move(to, cell(row, row + 1), order - row - 1);
            to += order - row - 1;
        }
    }

    private void update(int row, int depth) {
        for (int column = row + 1; depth > 0 && column < order; column += Residues.TILE) {
            residues.update(cell(row, column), stride, rowPanel + row * DEPTH, columnPanel + column * DEPTH, depth);
        }
    }

    private void pivot(int row, int slot) {
        residues.multiply(factor, factor, cell(row, row + 1));
        residues.invert(inverse, cell(row, row + 1));
        residues.copy(inverse + 1, inverse, -1);
        for (int column = row + 2; column < order; column++) {
            int at = column * DEPTH + slot;
            residues.copy(columnPanel + at, cell(row, column), 1);
            residues.copy(columnPanel + at + 1, cell(row + 1, column), 1);
            residues.multiply(rowPanel + at, cell(row + 1, column), inverse);
            residues.multiply(rowPanel + at + 1, cell(row, column), inverse + 1);
        }
    }

    private int cell(int row, int column) {
        return matrix + row * stride + column;
    }
}
