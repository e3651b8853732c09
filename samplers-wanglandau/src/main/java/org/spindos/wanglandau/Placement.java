package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.estimators.Numerics;

/**
 * Places windows so that their round trips take equally long.
 *
 * <p>A walk that diffuses with the local rate D crosses a range in about the square of the sum of 1 / sqrt(D) over its
 * cells. The windows divide that sum evenly, and each shares half of its part with either neighbour. With equal time in
 * each, a level is then visited in proportion to 1 / sqrt(D), which minimises the error from end to end.
 */
final class Placement {
    /** The length of half a window, in the typical displacements of a burst. */
    private static final double HALF_LENGTH = Double.parseDouble(System.getProperty("half", "4"));

    private static final int MAX_WINDOWS = 24;
    /** Half a window holds at least this many levels, and spans this many of the largest jumps. */
    private static final int MIN_LEVELS = 4;

    private static final double MIN_JUMPS = 1;
    /** Cells are pooled until their mean displacement rests on this many bursts. */
    private static final double MIN_BURSTS = 50;

    private Placement() {}

    static List<Window> of(Landscape landscape, List<Repeat> repeats, int[] occupied) {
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
        double length = distance[occupied.length - 1];
        int halves = (int) Numerics.clamp(length / HALF_LENGTH, 2, MAX_WINDOWS + 1);
        double jump = largestJump(landscape);
        List<Integer> marks = new ArrayList<>(List.of(0));
        for (int k = 1, from = 0; k < occupied.length - MIN_LEVELS; k++) {
            double share = (length - distance[from]) / (halves - marks.size() + 1);
            boolean wide = k - from >= MIN_LEVELS && occupied[k] - occupied[from] >= MIN_JUMPS * jump;
            if (marks.size() < halves && wide && distance[k] - distance[from] >= share) {
                marks.add(occupied[k]);
                from = k;
            }
        }
        marks.add(landscape.cells() - 1);
        return IntStream.range(0, Math.max(1, marks.size() - 2))
                .mapToObj(w -> new Window(marks.get(w), marks.get(Math.min(marks.size() - 1, w + 2))))
                .toList();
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

    /** Returns the most cells that one flip can cross. In a narrower window, some spins could never turn. */
    private static double largestJump(Landscape landscape) {
        long largest = 0;
        for (int spin = 0; spin < landscape.spins(); spin++) {
            long sum = Arrays.stream(landscape.kicks, landscape.starts[spin], landscape.starts[spin + 1])
                    .map(Math::abs)
                    .sum();
            largest = Math.max(largest, sum + 2 * Math.abs(landscape.instance.field(spin)));
        }
        return (double) largest / (double) landscape.grid.width();
    }
}
