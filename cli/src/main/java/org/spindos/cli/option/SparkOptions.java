package org.spindos.cli.option;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.model.InputException;
import picocli.CommandLine.Option;

/** The Spark cluster that does a command's runs, if any. */
public final class SparkOptions {
    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Run on Spark, such as local[2] or spark://host:7077.")
    @Nullable
    String master;

    @Option(
            names = "--conf",
            paramLabel = "KEY=VALUE",
            description = "A setting of Spark's, such as spark.executor.memory=8g.")
    Map<String, String> settings = new LinkedHashMap<>();

    /**
     * A request's {@code withSpark}.
     *
     * @param <R> the type of the request
     */
    public interface WithSpark<R> {
        R apply(String master, Map<String, String> settings, List<Path> jars);
    }

    /** spark-submit names the master in a property, and ships its jars itself; the launcher lists ours in another. */
    public <R> Optional<R> applyTo(WithSpark<R> request, Supplier<List<Path>> pluginJars) {
        String url = master != null ? master : System.getProperty("spark.master");
        if (url == null) {
            if (!settings.isEmpty()) {
                throw new InputException("--conf sets up Spark, and needs --master");
            }
            return Optional.empty();
        }
        Stream<Path> own = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("spindos.jars", ""))
                .filter(jar -> !jar.isEmpty())
                .map(Path::of);
        return Optional.of(request.apply(
                url, settings, Stream.concat(own, pluginJars.get().stream()).toList()));
    }
}
