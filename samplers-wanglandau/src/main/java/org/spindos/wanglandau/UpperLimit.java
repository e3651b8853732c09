package org.spindos.wanglandau;

import java.util.List;
import java.util.stream.IntStream;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.Numerics;

/**
 * The highest cell of a run on the lower spectrum. It leaves out so few states that the others still sum to 2^N. No fixed
 * number of spreads would do: the penalty terms of a QUBO give the energy a long upper tail.
 */
final class UpperLimit {
    /** The share of the states that may lie higher. It would not show even if the pre-run's walkers erred a hundredfold. */
    private static final double LEFT_OUT = 1e-8;

    private UpperLimit() {}

    /** Takes the median of the pre-run's walkers, since one that was trapped at high energy overrates the states there. */
    static int of(WalkSpace space, List<Repeat> repeats) {
        int[] cells = repeats.stream()
                .mapToInt(repeat -> of(space, repeat.walkers.get(0)))
                .sorted()
                .toArray();
        long bulkTop =
                (long) Math.min(EnergyGrid.BULK_SPREADS * space.instance.spread(), (double) space.instance.bound());
        return Math.max(cells[cells.length / 2], space.cell(bulkTop));
    }

    private static int of(WalkSpace space, Walker preRun) {
        int[] upper = IntStream.rangeClosed(space.bulk(), preRun.edge(1))
                .filter(preRun::knows)
                .toArray();
        // By index, the log of the states in that cell and above.
        double[] lnTails = new double[upper.length];
        double lnTail = Double.NEGATIVE_INFINITY;
        for (int k = upper.length - 1; k >= 0; k--) {
            lnTail = Numerics.lnSum(lnTail, preRun.lnOmega(upper[k]));
            lnTails[k] = lnTail;
        }
        return IntStream.range(0, upper.length)
                .filter(k -> lnTails[k] < lnTails[0] + StrictMath.log(LEFT_OUT))
                .map(k -> upper[k] - 1)
                .findFirst()
                .orElse(space.cells() - 1);
    }
}
