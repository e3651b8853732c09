package org.spindos.wanglandau;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.sampling.Numerics;

/** Joins one repeat's windows into one curve of ln Omega, up to a constant. */
final class WindowJoiner {
    private WindowJoiner() {}

    /** Works outwards from the bulk. Cells that are unknown, or beyond a window that cannot be joined, are NaN. */
    static double[] lnOmega(Repeat repeat, int cells, WangLandau.Estimator estimator) {
        double[] curve = new double[cells];
        Arrays.fill(curve, Double.NaN);
        List<Walker> walkers = repeat.walkers;
        int innermost = repeat.innermost();
        int first = IntStream.range(0, walkers.size())
                .filter(w -> walkers.get(w).knows(innermost))
                .findFirst()
                .orElseThrow();
        IntToDoubleFunction central = walkers.get(first).estimate(estimator);
        known(walkers.get(first)).forEach(cell -> curve[cell] = central.applyAsDouble(cell));
        for (int direction : new int[] {-1, 1}) {
            for (int w = first + direction; w >= 0 && w < walkers.size(); w += direction) {
                attach(walkers.get(w), walkers.get(w).estimate(estimator), curve, direction);
            }
        }
        return curve;
    }

    /** Matches the means over the whole overlap, and fades from the curve to the window across it. */
    private static void attach(Walker walker, IntToDoubleFunction own, double[] curve, int direction) {
        int[] shared = known(walker).filter(cell -> !Double.isNaN(curve[cell])).toArray();
        if (shared.length == 0) {
            return;
        }

        double shift = Numerics.sum(Arrays.stream(shared)
                        .mapToDouble(cell -> curve[cell] - own.applyAsDouble(cell))
                        .toArray())
                / shared.length;
        for (int k = 0; k < shared.length; k++) {
            double outwards = (direction > 0 ? k + 1.0 : shared.length - k) / (shared.length + 1);
            curve[shared[k]] += outwards * (own.applyAsDouble(shared[k]) + shift - curve[shared[k]]);
        }
        known(walker)
                .filter(cell -> Double.isNaN(curve[cell]))
                .forEach(cell -> curve[cell] = own.applyAsDouble(cell) + shift);
    }

    private static IntStream known(Walker walker) {
        return IntStream.rangeClosed(walker.edge(0), walker.edge(1)).filter(walker::knows);
    }
}
