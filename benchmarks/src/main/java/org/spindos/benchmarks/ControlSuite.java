package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.spindos.api.Budget;
import org.spindos.api.Plugin;
import org.spindos.api.Result;
import org.spindos.model.Instance;
import org.spindos.runtime.SampleRequest;

/** How well a budget in seconds is met, and what checkpoints cost. */
final class ControlSuite {
    private static final double SECONDS = 8;

    private ControlSuite() {}

    static void run(Report report) {
        for (Plugin sampler : Workloads.SPINDOS.samplers().all()) {
            double worst = Stream.of("pmj torus:32", "gaussian torus:7x9", "range complete:12")
                    .mapToDouble(
                            instance -> Processes.figures(Processes.fork(
                                    ControlSuite.class, 2000, (sampler.name() + " " + instance).split(" ", -1)))[0])
                    .map(seconds -> 100 * Math.abs(seconds / SECONDS - 1))
                    .max()
                    .orElseThrow();
            report.atMost(
                    "percent by which `" + sampler.name() + "` misses `--time 8s`",
                    worst,
                    10,
                    "the worst of three instances, in new JVMs");
        }
        checkpoints(report);
    }

    /** Takes a method, a kind and a graph, and prints the seconds that a timed run took. */
    public static void main(String[] args) {
        SampleRequest request = SampleRequest.defaults().withMethod(args[0]).withBudget(Budget.ofSeconds(SECONDS));
        System.out.println(Workloads.sample(Workloads.generate(args[1], args[2], 1), request)
                .seconds());
    }

    /** A save is timed from the moment at which its temporary file appears to that at which it goes. */
    private static void checkpoints(Report report) {
        try {
            Path folder = Files.createTempDirectory("spindos");
            Instance glass = Workloads.generate("pmj", "torus:32", 1);
            CompletableFuture<Result> run = CompletableFuture.supplyAsync(
                    () -> Workloads.sample(glass, Workloads.budget(4e11, 1).withCheckpoint(folder)));
            double saving = 0;
            double longestGap = 0;
            long lastSave = System.nanoTime();
            for (long before = lastSave; !run.isDone(); ) {
                LockSupport.parkNanos(1_000_000);
                long now = System.nanoTime();
                if (Files.exists(folder.resolve("checkpoint.tmp"))) {
                    saving += (double) (now - before) / 1e9;
                    lastSave = now;
                }
                longestGap = Math.max(longestGap, (double) (now - lastSave) / 1e9);
                before = now;
            }
            report.atMost(
                    "percent of the time spent on checkpoints",
                    100 * saving / run.join().seconds(),
                    5,
                    "`epa`, +-J torus 32 x 32, 4e11 flips");
            report.atMost("longest seconds between two of them", longestGap, 10, "");
            for (Path path : List.of(folder.resolve("checkpoint"), folder.resolve("lock"), folder)) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
