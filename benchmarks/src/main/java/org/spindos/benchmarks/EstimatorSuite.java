package org.spindos.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spindos.api.Result;
import org.spindos.model.Instance;

/** What each estimator and each change to the paper's algorithm gains. A seed's run is the same for all estimators. */
final class EstimatorSuite {
    private static final int SEEDS = 40;

    private EstimatorSuite() {}

    static void run(Report report) {
        List<Instance> instances =
                List.of(Workloads.generate("ferromagnet", "torus:16", 1), Workloads.generate("pmj", "torus:16", 1));
        List<Map<String, String>> settings =
                new ArrayList<>(List.of(Map.of("protocol", "paper"), Map.of("sweeps", "10")));
        Stream.of("basic", "self-consistent", "r-eff", "variance", "covariance", "transitions")
                .forEach(name -> settings.add(Map.of("estimator", name)));
        Workloads.sample(instances.get(0), Workloads.budget(1e10, 0));
        for (Map<String, String> setting : settings) {
            List<String> cells = new ArrayList<>();
            double seconds = 0;
            for (Instance instance : instances) {
                List<Result> results =
                        Workloads.repeat(instance, Workloads.budget(2e9, 0).withParameters(setting), SEEDS);
                double[] deltas = Workloads.deltas(results, Workloads.exact(instance));
                cells.add(Report.figure(Workloads.mean(deltas)));
                seconds += results.stream().mapToDouble(Result::seconds).sum() / SEEDS / instances.size();
            }
            report.row(
                    "mean Delta, `" + setting.toString().replaceAll("[{}]", "") + "`",
                    String.join(", ", cells),
                    "",
                    "ferromagnet and +-J, 16 x 16, 2e9 flips in " + Report.figure(seconds) + " s");
        }
    }
}
