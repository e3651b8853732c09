package org.spindos.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spindos.api.Result;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

/**
 * The time that an error of 0.1 at the ground level of a hard glass takes, against the release. No exact counts reach
 * these instances, so the error is the runs' own. Each version gets a budget that leaves about that error, and the time
 * is scaled by the square of what it did leave.
 */
final class HardInstanceSuite {
    private static final double ERROR = 0.1;
    private static final double TARGET = 5;
    private static final double FLIPS = 2e10;
    private static final double RELEASE_FLIPS = 4e10;

    private HardInstanceSuite() {}

    static void run(Report report) {
        Launcher release = Launcher.release();
        Launcher checkout = Launcher.checkout();
        List<Integer> seeds =
                IntStream.rangeClosed(1, Repetitions.requestedOr(4)).boxed().toList();
        double[] gains = new double[5];
        for (int k = 0; k < gains.length; k++) {
            Instance instance = Workloads.generate("range", Lattices.parse("chimera:8"), Map.of("range", 7), k + 1);
            double before = seconds(new TimedStudy(instance, RELEASE_FLIPS, seeds).run(release));
            double now = seconds(new TimedStudy(instance, FLIPS, seeds).run(checkout));
            gains[k] = before / now;
            report.note(
                    "seconds to an error of 0.1, range-7 `chimera:8`, instance " + (k + 1),
                    now,
                    "the release takes " + Report.figure(before));
        }
        report.atLeast("the release's time over ours, median", Workloads.median(gains), TARGET, "");
    }

    /** The shortest run is one that did not also compile the kernels. */
    private static double seconds(List<Result> runs) {
        double variance = Workloads.mean(runs.stream()
                .mapToDouble(run -> Math.pow(run.dos().lowest().error(), 2))
                .toArray());
        return runs.stream().mapToDouble(Result::seconds).min().orElseThrow() * variance / (ERROR * ERROR);
    }
}
