package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of the commit in {@code config/released-commit}, taken from git once and kept under {@code target}. */
final class ReleasedSources {
    private static final Path COMMIT_FILE = Path.of("config", "released-commit");
    private static final Path CACHE = Path.of("target", "released");

    private ReleasedSources() {}

    static Path folder() {
        try {
            String commit = commit();
            Path folder = CACHE.resolve(commit);
            if (!Files.isDirectory(folder)) {
                extract(commit, folder);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String commit() throws IOException {
        return Files.readAllLines(COMMIT_FILE).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(COMMIT_FILE + " names no commit"));
    }

    /** The folder gets its name last, so that an interrupted extraction is never taken for a whole one. */
    private static void extract(String commit, Path folder) throws IOException {
        if (!Processes.succeeds(List.of("git", "cat-file", "-e", commit + "^{commit}"))) {
            // A shallow clone lacks it.
            Processes.run(List.of("git", "fetch", "--quiet", "origin", commit));
        }
        try (TemporaryFolder staging = TemporaryFolder.createIn(CACHE)) {
            String archive = staging.resolve("sources.tar").toString();
            Processes.run(List.of("git", "archive", "--prefix=sources/", "-o", archive, commit));
            Processes.run(List.of("tar", "-xf", archive, "-C", staging.path().toString()));
            Files.move(staging.resolve("sources"), folder);
        }
    }
}
