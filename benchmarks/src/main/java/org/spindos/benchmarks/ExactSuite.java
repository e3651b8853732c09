package org.spindos.benchmarks;

import java.util.Map;
import org.spindos.api.Execution;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.ExactJob;
import org.spindos.runtime.ExactRequest;

/** Full spectra, each in a new JVM, so that times include compilation as they do for a user. */
final class ExactSuite {
    private ExactSuite() {}

    static void run(Report report) {
        double scale = TimeLimits.scale();
        report.note("scale of the time limits", scale, "`multispin` over 0.05 ns");
        timed(report, "+-J torus 16 x 16", scale, "pfaffian", "pmj", "torus:16", "0");
        double[] medium = timed(report, "+-J torus 32 x 32", 20 * scale, "pfaffian", "pmj", "torus:32", "0");
        report.atMost("its peak resident MB", medium[2], 2000, "");
        double[] large = timed(report, "+-J torus 48 x 48", 300 * scale, "pfaffian", "pmj", "torus:48", "0");
        report.atMost("its peak resident MB", large[2], 4000, "");
        report.note("power of L in the time, from 32 to 48", Math.log(large[0] / medium[0]) / Math.log(1.5), "");
        timed(report, "ferromagnet 64 x 64", 20 * scale, "beale", "ferromagnet", "torus:64", "0");
        timed(report, "Chimera 4, +-J with fields", 5 * scale, "bucket", "pmj", "chimera:4", "1");
    }

    /** Takes a method, a kind, a graph and a field; prints the seconds taken and planned, and the megabytes. */
    public static void main(String[] args) {
        Instance instance = Workloads.generate(args[1], Lattices.parse(args[2]), Map.of("field", args[3]), 1);
        ExactJob job =
                Workloads.SPINDOS.plan(instance, ExactRequest.defaults().withMethod(args[0]), Execution.standard());
        System.out.println(job.run().seconds() + " " + job.seconds() + " " + Processes.peakMegabytes());
    }

    private static double[] timed(Report report, String what, double limit, String... job) {
        double[] figures = Processes.figures(Processes.fork(ExactSuite.class, 4000, job));
        report.atMost("seconds, " + what, figures[0], limit, "`" + job[0] + "`, planned " + Report.figure(figures[1]));
        return figures;
    }
}
