package org.spindos.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.spindos.model.InputException;
import org.spindos.runtime.internal.dispatch.Cluster;

/** Gives tasks to Spark. Executors need no shared files: each task brings its instance, and returns its result. */
public final class SparkCluster implements Cluster {
    public SparkCluster() {}

    @Override
    public Connection connect(Settings settings) {
        return new SparkConnection(() -> start(configure(settings)));
    }

    private static SparkConf configure(Settings settings) {
        SparkConf conf = new SparkConf().setMaster(settings.master());
        settings.configuration().forEach(conf::set);
        conf.setIfMissing("spark.app.name", "spindos")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        // Each run is a job, and Spark would remember a thousand.
        conf.setIfMissing("spark.ui.retainedJobs", "100").setIfMissing("spark.ui.retainedStages", "100");
        if (settings.master().matches("local(\\[.*])?")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        conf.set(
                "spark.executor.extraJavaOptions",
                kernelFlags() + " " + conf.get("spark.executor.extraJavaOptions", ""));
        Stream<String> all = Stream.concat(
                Stream.of(conf.get("spark.jars", "")),
                settings.jars().stream().map(jar -> jar.toUri().toString()));
        return conf.set("spark.jars", all.filter(jar -> !jar.isEmpty()).collect(Collectors.joining(",")));
    }

    private static JavaSparkContext start(SparkConf conf) {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            if (reason.contains("Master URL") || reason.contains("master URL")) {
                throw new InputException(
                        "Spark does not know the master '" + conf.get("spark.master")
                                + "'; give local[N] or spark://host:port",
                        e);
            }
            throw new UncheckedIOException(
                    "Spark could not start on " + conf.get("spark.master") + "; is a master listening there? (" + reason
                            + ")",
                    new IOException(e));
        }
    }

    /** Returns the flags that turn the vector path on. */
    private static String kernelFlags() {
        try (InputStream file = Objects.requireNonNull(SparkCluster.class.getResourceAsStream("kernel.flags"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .map(line -> line.strip().replace(' ', '='))
                    .collect(Collectors.joining(" "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
