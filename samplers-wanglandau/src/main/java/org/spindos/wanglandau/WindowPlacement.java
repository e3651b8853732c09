package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spindos.sampling.Numerics;

/**
 * Places windows, and shares the flips among them, by how slowly the pre-run's walkers diffused.
 *
 * <p>A walk that diffuses with the local rate D crosses a range in about the square of its length, the sum of 1 / sqrt(D)
 * over its cells. Each end of the spectrum gets one window, with most of the length between it and the bulk. The rest,
 * which has most of the levels but is crossed quickly, gets another and few flips.
 *
 * <p>The ends are not cut finer, since a walker that cannot climb out of a valley within its own window learns that
 * valley's slope, and exchanges mend that only slowly.
 */
final class WindowPlacement {
    /** The shares of the length from an end to the bulk at which the central window begins, and the outer one ends. */
    private static final double INNER_MARK = 0.68;

    private static final double OUTER_MARK = 0.78;
    /** Below this length, in typical displacements of a burst, an end needs no window of its own. */
    private static final double MIN_LENGTH = 5;
    /** Flips in proportion to the length minimise the error across a window, and to its square even out the round trips. */
    private static final double SHARE_POWER = 1.5;

    private static final int MIN_SHARED_LEVELS = 4;
    /** Cells are pooled until their mean displacement rests on this many bursts. */
    private static final double MIN_BURSTS = 50;

    private WindowPlacement() {}

    /** Covers the cells up to a ceiling. If that cuts off the upper end, the central window reaches it. */
    static List<EnergyWindow> of(WalkSpace space, List<Repeat> repeats, int[] occupied, int ceiling) {
        double[] distance = new double[occupied.length];
        double[] squares = Arrays.stream(occupied)
                .mapToDouble(cell -> repeats.stream()
                        .mapToDouble(repeat -> repeat.squaredDisplacements(cell))
                        .sum())
                .toArray();
        double[] bursts = Arrays.stream(occupied)
                .mapToDouble(cell -> repeats.stream()
                        .mapToDouble(repeat -> repeat.bursts(cell))
                        .sum())
                .toArray();
        for (int k = 1; k < occupied.length; k++) {
            distance[k] = distance[k - 1] + (occupied[k] - occupied[k - 1]) / Math.sqrt(mobility(squares, bursts, k));
        }
        int last = occupied.length - 1;
        int bulk = (int) Math.min(
                last,
                Arrays.stream(occupied).filter(cell -> cell < space.bulk()).count());
        // The cuts hold indices of occupied cells: the start and end of each window.
        List<int[]> cuts = new ArrayList<>();
        int[] central = {0, last};
        for (int end : ceiling < space.cells() - 1 ? new int[] {0} : new int[] {0, last}) {
            double length = distance[bulk] - distance[end];
            int inner = indexAt(distance, distance[end] + INNER_MARK * length);
            int outer = indexAt(distance, distance[end] + OUTER_MARK * length);
            boolean wide = Math.abs(occupied[outer] - occupied[end]) >= 2 * space.largestJump();
            if (Math.abs(length) >= MIN_LENGTH && wide && Math.abs(outer - inner) >= MIN_SHARED_LEVELS) {
                cuts.add(new int[] {Math.min(end, outer), Math.max(end, outer)});
                central[end == 0 ? 0 : 1] = inner;
            }
        }
        cuts.add(central);
        cuts.sort(Comparator.comparingInt(cut -> cut[0]));
        ToDoubleFunction<int[]> need =
                cut -> StrictMath.pow(Math.max(1e-9, distance[cut[1]] - distance[cut[0]]), SHARE_POWER);
        double total = Numerics.sum(cuts.stream().mapToDouble(need).toArray());
        // The outer ends stay open, for levels that the pre-run's walkers missed.
        return cuts.stream()
                .map(cut -> new EnergyWindow(
                        cut[0] == 0 ? 0 : occupied[cut[0]],
                        cut[1] == last ? ceiling : occupied[cut[1]],
                        need.applyAsDouble(cut) / total))
                .toList();
    }

    private static int indexAt(double[] distances, double distance) {
        return (int) Math.min(
                distances.length - 1L,
                Arrays.stream(distances).filter(other -> other < distance).count());
    }

    /** Returns the mean squared displacement around an occupied cell. Without bursts, all cells are alike. */
    private static double mobility(double[] squares, double[] bursts, int centre) {
        double sum = squares[centre];
        double count = bursts[centre];
        for (int reach = 1; count < MIN_BURSTS && reach < squares.length; reach++) {
            for (int k : new int[] {centre - reach, centre + reach}) {
                sum += k >= 0 && k < squares.length ? squares[k] : 0;
                count += k >= 0 && k < squares.length ? bursts[k] : 0;
            }
        }
        return Math.max(1, sum) / Math.max(1, count);
    }
}
