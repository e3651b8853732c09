package org.spindos.runtime.internal.merge;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.Table;

/**
 * The energies that some runs were meant to cover. A run that was cooled to its end covers all below, found or not.
 *
 * @param flips of all these runs, which is their weight
 * @param countsMisses whether a level that they missed counts as 0; if not, a miss says nothing
 */
record Reach(double from, double to, double flips, double runs, boolean countsMisses) {
    static final String TABLE = "reach";

    private static final List<String> COLUMNS = List.of("from", "to", "flips", "runs", "countsMisses");

    /** A temperature has reached the end of the spectrum if that lies within this many standard deviations. */
    private static final double CONDENSED = 2;

    static Reach of(DensityOfStates dos, Optional<Table> exposure, double flips, double runs) {
        double[] betas = exposure.map(table -> table.column("beta")).orElse(new double[0]);
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        if (betas.length > 0) {
            from = end(dos.levels(), Arrays.stream(betas).max().orElseThrow(), -1);
            to = end(dos.levels(), Arrays.stream(betas).min().orElseThrow(), 1);
        }
        if (dos.spectrum() == Spectrum.LOWER) {
            to = Collections.max(dos.levels(), Comparator.comparingDouble(Level::lnCount))
                    .energy();
        }
        return new Reach(from, to, Math.max(1, flips), runs, exposure.isPresent());
    }

    static List<Reach> allOf(Table table) {
        List<double[]> columns = COLUMNS.stream().map(table::column).toList();
        return IntStream.range(0, table.rows().size())
                .mapToObj(k -> new Reach(
                        columns.get(0)[k],
                        columns.get(1)[k],
                        columns.get(2)[k],
                        columns.get(3)[k],
                        columns.get(4)[k] != 0))
                .toList();
    }

    /** Adds up those that are alike. */
    static Table table(List<Reach> reaches) {
        Map<Reach, Reach> sums = new LinkedHashMap<>();
        for (Reach reach : reaches) {
            sums.merge(reach.with(0, 0), reach, (a, b) -> a.with(a.flips + b.flips, a.runs + b.runs));
        }
        return new Table(
                COLUMNS,
                sums.values().stream()
                        .map(sum -> List.of(sum.from, sum.to, sum.flips, sum.runs, sum.countsMisses ? 1.0 : 0.0))
                        .toList());
    }

    boolean covers(double energy) {
        return energy >= from && energy <= to;
    }

    private Reach with(double allFlips, double allRuns) {
        return new Reach(from, to, allFlips, allRuns, countsMisses);
    }

    /** Returns the mean energy at a temperature, or infinity if it has condensed at the end that a direction points to. */
    private static double end(List<Level> levels, double beta, int direction) {
        double last = levels.get(direction < 0 ? 0 : levels.size() - 1).energy();
        double lnPeak = levels.stream()
                .mapToDouble(level -> level.lnCount() - beta * (level.energy() - last))
                .max()
                .orElseThrow();
        double sum = 0;
        double distances = 0;
        double squares = 0;
        for (Level level : levels) {
            double distance = level.energy() - last;
            double weight = StrictMath.exp(level.lnCount() - beta * distance - lnPeak);
            sum += weight;
            distances += weight * distance;
            squares += weight * distance * distance;
        }
        double mean = distances / sum;
        boolean condensed =
                beta * direction < 0 && mean * mean <= CONDENSED * CONDENSED * (squares / sum - mean * mean);
        return condensed ? direction * Double.POSITIVE_INFINITY : last + mean;
    }
}
