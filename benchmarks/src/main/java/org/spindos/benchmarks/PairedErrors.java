package org.spindos.benchmarks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.analysis.StudyFindings;
import org.spindos.model.Measurement;
import org.spindos.plots.internal.Plot;

/** The errors of population annealing and of Wang-Landau on the same instances. */
final class PairedErrors {
    /** Wang-Landau has converged if it trusts this share of the levels. */
    private static final double CONVERGED = 0.95;

    private final double[] annealing;
    private final double[] walking;
    private final int[] converged;

    PairedErrors(PaperStudy study, ToDoubleFunction<StudyFindings.Cell> error) {
        List<StudyFindings.Cell> walks = study.of("wl");
        annealing = study.of("epa").stream().mapToDouble(error).toArray();
        walking = walks.stream().mapToDouble(error).toArray();
        converged = IntStream.range(0, walking.length)
                .filter(k -> walks.get(k).trustedShare() >= CONVERGED
                        && Double.isFinite(walking[k] / annealing[k])
                        && Double.isFinite(annealing[k]))
                .toArray();
    }

    /** Returns the geometric mean of Wang-Landau's error over annealing's, where both have converged. */
    Measurement ratio() {
        double[] logs = IntStream.of(converged)
                .mapToDouble(k -> Math.log(walking[k] / annealing[k]))
                .toArray();
        if (logs.length < 2) {
            return new Measurement(Double.NaN, Double.NaN);
        }
        double ratio = Math.exp(Workloads.mean(logs));
        return new Measurement(ratio, ratio * Workloads.standardError(logs));
    }

    /** Returns a point for each instance, with Wang-Landau's error as x. Errors above the edge are put there, as crosses. */
    List<Plot.Point> points(double edge) {
        return IntStream.range(0, walking.length)
                .mapToObj(k -> new Plot.Point(
                        walking[k] <= edge ? walking[k] : edge,
                        Math.min(annealing[k], edge),
                        0,
                        walking[k] <= edge && annealing[k] <= edge))
                .toList();
    }

    void report(Report report, String what) {
        double[] wins = IntStream.range(0, walking.length)
                .mapToDouble(k -> Double.isFinite(annealing[k]) && !(walking[k] <= annealing[k]) ? 1 : 0)
                .toArray();
        report.note(
                "error of wl over that of epa, " + what,
                ratio().value(),
                "+- " + Report.figure(ratio().error()) + " on the " + converged.length + " of " + walking.length
                        + " instances where both converge; on all, epa wins " + Report.figure(Workloads.mean(wins))
                        + " +- "
                        + Report.figure(Workloads.standardError(wins)) + ", and the medians are "
                        + Report.figure(Workloads.median(walking)) + " and "
                        + Report.figure(Workloads.median(annealing)));
    }
}
