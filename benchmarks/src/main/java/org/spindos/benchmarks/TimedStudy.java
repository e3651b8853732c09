package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Instance;

/** Default {@code epa} runs of one instance on one thread, as a {@code spindos study}, so that they share a JVM. */
record TimedStudy(Instance instance, double flips, List<Integer> seeds) {
    /** Returns the results in the order of their seeds. */
    List<Result> run(Launcher launcher) {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            InstanceFiles.write(instance, folder.resolve("instance.txt"));
            Path study = Files.writeString(folder.resolve("study.toml"), toml());
            Path output = folder.resolve("output");
            launcher.run(List.of("study", study.toString(), "--threads=1", "--output=" + output));
            try (Stream<Path> files = Files.list(output.resolve("results"))) {
                return files.map(ResultFiles::read)
                        .sorted(Comparator.comparingLong(result -> ((Result.Sampled) result.origin()).seed()))
                        .toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String toml() {
        return String.join(
                "\n",
                "seeds = " + seeds,
                "flips = " + Math.round(flips),
                "backend = 'vector'",
                "[[instances]]",
                "files = 'instance.txt'",
                "[[methods]]",
                "name = 'epa'\n");
    }
}
