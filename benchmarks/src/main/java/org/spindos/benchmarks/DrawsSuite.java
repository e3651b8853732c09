package org.spindos.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.spindos.api.Execution;
import org.spindos.api.Provenance;
import org.spindos.model.Instance;
import org.spindos.runtime.StateRequest;

/** Whole calls for exact draws at beta = 1, with the planning and the elimination. */
final class DrawsSuite {
    private static final int WARM_UP_CALLS = 200;

    private DrawsSuite() {}

    static void run(Report report) {
        double scale = TimeLimits.scale();
        report.note("scale of the time limits", scale, "`multispin` over 0.05 ns");
        for (String kind : List.of("pmj", "gaussian")) {
            Instance chimera = Workloads.generate(kind, "chimera:4", 1);
            String name = "`" + kind + "` on `chimera:4`";
            report.note("seconds, 1 draw, " + name, seconds(chimera, 1, 2, 5), "the elimination");
            report.atMost(
                    "seconds, 100,000 draws, " + name,
                    seconds(chimera, 100_000, 1, 5),
                    2 * scale,
                    "with the elimination");
            for (String graph : List.of("torus:4", "complete:16")) {
                double seconds = seconds(Workloads.generate(kind, graph, 1), 1000, WARM_UP_CALLS, 101);
                report.atMost("ms, 1,000 draws, `" + kind + "` on `" + graph + "`", 1000 * seconds, 10 * scale, "");
            }
        }
    }

    /** Returns the median time of a call, after some that are not timed. */
    private static double seconds(Instance instance, int count, int warmUps, int rounds) {
        double[] times = new double[warmUps + Repetitions.requestedOr(rounds)];
        for (int call = 0; call < times.length; call++) {
            StateRequest request =
                    StateRequest.defaults().withMethod(Provenance.EXACT).withSeed(call);
            long started = System.nanoTime();
            Workloads.SPINDOS.draw(instance, 1, count, request, Execution.standard());
            times[call] = 1e-9 * (double) (System.nanoTime() - started);
        }
        return Workloads.median(Arrays.copyOfRange(times, warmUps, times.length));
    }
}
