package org.spindos.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.formats.ResultFiles;
import org.spindos.model.DensityOfStates;

@EnabledIfEnvironmentVariable(
        named = "SPINDOS_CLUSTER_TEST",
        matches = ".+",
        disabledReason = "set SPINDOS_CLUSTER_TEST=1 to start a Spark cluster")
class ClusterTest {
    private static final int RUNS = 24;
    private static final int PATIENCE_SECONDS = 240;
    private static final String BUNDLE =
            Path.of("target/spindos-spark.jar").toAbsolutePath().toString();
    private static final String MAIN = "org.spindos.cli.Main";
    private static final String RING = "1 2 1\n2 3 1\n3 4 -1\n4 1 1\n";
    private static final String STUDY =
            "runs = 12\nflips = 2e7\nreference = 'exact'\n[[instances]]\nfiles = 'ring.txt'\n[[instances]]\ngenerate = 'pmj'\ngraph = 'torus:6x6'\n[[methods]]\nname = 'slow'\n";

    @TempDir
    Path folder;

    @Test
    void aClusterThatLosesAWorkerGivesTheLocalResultsAndSoDoesSparkSubmit() throws Exception {
        Files.writeString(folder.resolve("ring.txt"), RING);
        String study = Files.writeString(folder.resolve("study.toml"), STUDY).toString();
        String plugin = pluginJar().toString();
        try (StandaloneCluster cluster = new StandaloneCluster(folder.resolve("spark"), 3)) {
            finish(
                    cluster,
                    "local",
                    cluster.startWith(
                            "local", BUNDLE, MAIN, "study", study, "-o", out("local"), "--plugin-path", plugin));
            assertThat(levels("local")).hasSize(RUNS);
            sampleWhileAWorkerIsLost(cluster, plugin);

            // As the launcher starts it, with the jars of spindos and of its libraries apart.
            List<String> classPath = Stream.of(
                            System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(entry -> entry.endsWith(".jar"))
                    .toList();
            String own = classPath.stream()
                    .filter(jar -> jar.matches(StandaloneCluster.OWN_JARS))
                    .collect(Collectors.joining(File.pathSeparator));
            Process driver = cluster.startWith(
                    "driver",
                    String.join(File.pathSeparator, classPath),
                    "-Dspindos.jars=" + own,
                    MAIN,
                    "study",
                    study,
                    "-o",
                    out("cluster"),
                    "--plugin-path",
                    plugin,
                    "--master",
                    cluster.url);
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
            while (driver.isAlive()
                    && System.nanoTime() < deadline
                    && (levels("cluster").size() < 6
                            || cluster.workers.get(0).children().count() == 0)) {
                Thread.sleep(50);
            }
            StandaloneCluster.kill(cluster.workers.get(0));
            assertThat(levels("cluster").size()).as(cluster.log("driver")).isBetween(6, RUNS - 1);
            finish(cluster, "driver", driver);
            assertThat(levels("cluster")).isEqualTo(levels("local"));

            finish(
                    cluster,
                    "submit",
                    cluster.start(
                            "submit",
                            "org.apache.spark.deploy.SparkSubmit",
                            "--master",
                            cluster.url,
                            BUNDLE,
                            "study",
                            study,
                            "-o",
                            out("submit"),
                            "--plugin-path",
                            plugin,
                            "--runs",
                            "2"));
            assertThat(levels("local")).containsAllEntriesOf(levels("submit"));
            assertThat(levels("submit")).hasSize(4);
            assertThat(folder.resolve("spark/work1").toFile().list())
                    .as("the estimate and both studies ran on the worker that is left")
                    .hasSize(3);
            assertThat(Path.of(out("submit"), "report.html")).content().contains("<svg");
        }
    }

    /** Takes a cluster of three workers, and leaves the first two. */
    private void sampleWhileAWorkerIsLost(StandaloneCluster cluster, String plugin) throws Exception {
        List<String> sample = List.of(
                "sample",
                out("ring.txt"),
                "--method",
                "slow",
                "--flips",
                "6e7",
                "--seed",
                "1",
                "--plugin-path",
                plugin);
        finish(
                cluster,
                "one",
                cluster.startWith(
                        "one", BUNDLE, join(List.of(MAIN), sample, List.of("--parts", "3", "-o", out("here.json")))));
        Process driver = cluster.start(
                "spread",
                join(
                        List.of("org.apache.spark.deploy.SparkSubmit", "--master", cluster.url),
                        // However slowly the workers start, Spark then waits for all three.
                        List.of(
                                "--conf",
                                "spark.cores.max=3",
                                "--conf",
                                "spark.scheduler.minRegisteredResourcesRatio=1"),
                        List.of(
                                "--conf",
                                "spark.scheduler.maxRegisteredResourcesWaitingTime=" + PATIENCE_SECONDS + "s"),
                        List.of("--conf", "spark.default.parallelism=7", BUNDLE),
                        sample,
                        List.of("-o", out("spread.json"))));
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (driver.isAlive() && System.nanoTime() < deadline && runsBegunOn(2) == 0) {
            Thread.sleep(20);
        }
        StandaloneCluster.kill(cluster.workers.get(2));
        finish(cluster, "spread", driver);

        Result here = ResultFiles.read(folder.resolve("here.json"));
        Result spread = ResultFiles.read(folder.resolve("spread.json"));
        assertThat(spread.parameters()).containsEntry("parts", 3);
        assertThat(spread.dos()).isEqualTo(here.dos());
        assertThat(spread.origin()).isEqualTo(here.origin());
        assertThat(runsBegunOn(2)).isEqualTo(1);
        assertThat(runsBegunOn(0) + runsBegunOn(1))
                .as("the lost part was run again")
                .isEqualTo(3);
        assertThat(spread.warnings()).as("each executor has one core").contains("It had 100% of the memory.");
    }

    @Test
    void aLocalMasterDoesAllRoundsOfAPrecisionWithTheMemoryOfItsThreads() throws Exception {
        String ring = Files.writeString(folder.resolve("ring.txt"), RING).toString();
        List<String> sample = List.of(
                MAIN,
                "sample",
                ring,
                "--method",
                "slow",
                "--precision",
                "0.1",
                "--seed",
                "1",
                "--plugin-path",
                pluginJar().toString());
        try (StandaloneCluster cluster = new StandaloneCluster(folder.resolve("spark"), 0)) {
            finish(
                    cluster,
                    "local",
                    cluster.startWith(
                            "local",
                            System.getProperty("java.class.path"),
                            join(
                                    List.of("-XX:ActiveProcessorCount=64"),
                                    sample,
                                    List.of("--master", "local[2]", "-o", out("dos.json")))));
        }
        Result result = ResultFiles.read(folder.resolve("dos.json"));
        assertThat(result.parameters()).containsEntry("parts", 2);
        assertThat(result.warnings()).contains("It had 50% of the memory.");
        // The ring has one frustrated loop: any of its four bonds may be the broken one, in s and -s.
        assertThat(result.dos().lowest().lnCount()).isCloseTo(Math.log(8), within(0.01));
    }

    private long runsBegunOn(int worker) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("spark/work" + worker))) {
            return files.filter(file -> file.toString().endsWith(".begun")).count();
        } catch (NoSuchFileException | UncheckedIOException e) {
            // The worker is still making its folder, or has just renamed a jar.
            return 0;
        }
    }

    @SafeVarargs
    private static String[] join(List<String>... pieces) {
        List<String> all = new ArrayList<>();
        for (List<String> piece : pieces) {
            all.addAll(piece);
        }
        return all.toArray(String[]::new);
    }

    private static void finish(StandaloneCluster cluster, String name, Process process)
            throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0)
                .as(cluster.log(name))
                .isTrue();
    }

    private String out(String name) {
        return folder.resolve(name).toString();
    }

    /** Returns each result by its file's name, after checking that it took the vector path. */
    private Map<String, DensityOfStates> levels(String name) {
        Map<String, DensityOfStates> levels = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(
                new File(out(name), "results").listFiles((parent, child) -> child.endsWith(".json")), new File[0])) {
            Result result = ResultFiles.read(file.toPath());
            assertThat(((Result.Sampled) result.origin()).backend()).isEqualTo("vector");
            levels.put(file.getName(), result.dos());
        }
        return levels;
    }

    private Path pluginJar() throws IOException {
        Path jar = folder.resolve("slow.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = SlowSampler.class.getResourceAsStream("SlowSampler.class")) {
            out.putNextEntry(new JarEntry(SlowSampler.class.getName().replace('.', '/') + ".class"));
            code.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/" + Sampler.class.getName()));
            out.write(SlowSampler.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }
}
