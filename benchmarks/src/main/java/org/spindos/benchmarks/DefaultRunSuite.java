package org.spindos.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Level;

/** How long {@code spindos sample} takes without a budget, from the start of the process to its end. */
final class DefaultRunSuite {
    private static final double TARGET = 15;

    private DefaultRunSuite() {}

    static void run(Report report) {
        Launcher launcher = Launcher.checkout();
        for (String graph : List.of("complete:3", "torus:32", "torus:128", "pegasus:16", "complete:1000")) {
            time(report, launcher, "pmj", graph);
        }
        for (String graph : List.of("cubic:8", "pegasus:8", "pegasus:16", "complete:256", "complete:1000")) {
            time(report, launcher, "gaussian", graph);
        }
    }

    private static void time(Report report, Launcher launcher, String kind, String graph) {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path instance = folder.resolve("instance.txt");
            Path output = folder.resolve("result.json");
            InstanceFiles.write(Workloads.generate(kind, graph, 1), instance);
            double seconds = launcher.seconds(List.of("sample", instance.toString(), "--seed=1", "--output=" + output));
            List<Level> levels = ResultFiles.read(output).dos().levels();
            report.atMost(
                    "seconds of the default run, " + kind + " `" + graph + "`",
                    seconds,
                    TARGET,
                    levels.stream().filter(Level::trusted).count() + " of " + levels.size() + " levels trusted");
        }
    }
}
