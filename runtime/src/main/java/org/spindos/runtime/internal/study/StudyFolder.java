package org.spindos.runtime.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spindos.api.Observations;
import org.spindos.api.Result;
import org.spindos.formats.LoadedObservations;
import org.spindos.formats.ObservationFiles;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.InputException;
import org.spindos.runtime.internal.dispatch.Reply;

/**
 * Where a study keeps its files. A result's name ends in a hash of its instance and its settings, so that a changed setting
 * never finds an old result.
 */
final class StudyFolder {
    private static final String RESULTS = "results";
    private static final String STALE = "stale";
    private static final int MAX_NAME = 60;
    private static final Pattern RUN_NAME = Pattern.compile("(.*_[0-9a-f]{6})_-?[0-9]+_([0-9a-f]{12})\\.json");

    private final Path root;

    StudyFolder(Path root) {
        this.root = root;
        try {
            Files.createDirectories(root.resolve(RESULTS));
        } catch (IOException e) {
            throw new InputException(
                    "cannot use " + root + " for a study: "
                            + (Files.isRegularFile(root) ? "it is a file" : "the folder cannot be made"),
                    e);
        }
        OutputFile.check(root.resolve("summary.csv"));
    }

    static String run(StudyInstance instance, StudyMethod method, long seed) {
        return RESULTS + "/" + stem(instance, method) + "_" + seed + "_" + settings(instance, method) + ".json";
    }

    static String observations(StudyInstance instance, StudyMethod method, long seed, List<Double> betas) {
        return "observations/" + stem(instance, method) + "_" + seed + "_" + hash(12, settings(instance, method), betas)
                + ".json";
    }

    static String reference(StudyInstance instance, int levels) {
        return "references/" + stem(instance.name()) + "_" + hash(12, instance.name(), instance.fingerprint(), levels)
                + ".json";
    }

    static String merged(StudyInstance instance, StudyMethod method) {
        return "merged/" + stem(instance, method) + ".json";
    }

    static String instance(StudyInstance instance) {
        return "instances/" + stem(instance.name())
                + (stem(instance.name()).equals(instance.name()) ? "" : "_" + hash(6, instance.name())) + ".json";
    }

    /** Returns a file's path, after making its folder. */
    Path toWrite(String path) {
        Path file = root.resolve(path);
        return attempt(() -> Files.createDirectories(Objects.requireNonNull(file.getParent()))
                .resolve(file.getFileName()));
    }

    /** Returns the result, unless it is missing, damaged or another instance's. */
    Optional<Result> read(String path, StudyInstance instance) {
        try {
            return Optional.of(root.resolve(path))
                    .filter(Files::exists)
                    .map(ResultFiles::read)
                    .filter(result -> result.fingerprint().equals(instance.fingerprint()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Does the same for thermal averages. */
    Optional<Observations> readObservations(String path, StudyInstance instance) {
        try {
            return Optional.of(root.resolve(path))
                    .filter(Files::exists)
                    .map(ObservationFiles::read)
                    .filter(loaded -> loaded.fingerprint().equals(instance.fingerprint()))
                    .map(LoadedObservations::observations);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    Optional<String> failure(String path) {
        Path note = root.resolve(failureNote(path));
        return Files.exists(note)
                ? Optional.of(attempt(() -> new String(Files.readAllBytes(note), StandardCharsets.UTF_8).strip()))
                : Optional.empty();
    }

    void save(Reply reply) {
        OutputFile.write(
                toWrite(reply.failed() ? failureNote(reply.name()) : reply.name()),
                reply.text().getBytes(StandardCharsets.UTF_8));
        if (!reply.failed()) {
            remove(failureNote(reply.name()));
        }
    }

    void remove(String path) {
        attempt(() -> Files.deleteIfExists(root.resolve(path)));
    }

    /** Moves results of these instances and methods with other settings aside, and brings back those whose settings have returned. */
    void sortOutStale(Study study) {
        Map<String, String> current = new HashMap<>();
        study.instances.forEach(instance ->
                study.methods.forEach(method -> current.put(stem(instance, method), settings(instance, method))));
        move(
                RESULTS,
                STALE,
                name -> !current.getOrDefault(name.group(1), name.group(2)).equals(name.group(2)));
        move(STALE, RESULTS, name -> name.group(2).equals(current.get(name.group(1))));
    }

    private void move(String from, String to, Predicate<Matcher> chosen) {
        if (!Files.isDirectory(root.resolve(from))) {
            return;
        }
        attempt(() -> {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve(from))) {
                for (Path file : files) {
                    Matcher name = RUN_NAME.matcher(String.valueOf(file.getFileName()));
                    if (name.matches() && chosen.test(name)) {
                        moveUnlessGone(file, toWrite(to + "/" + name.group()));
                    }
                }
            }
            return root;
        });
    }

    /** Another shard may have been quicker. */
    private static void moveUnlessGone(Path file, Path target) throws IOException {
        try {
            Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException e) {
            if (Files.exists(file)) {
                throw e;
            }
        }
    }

    private static String failureNote(String path) {
        return "failures/" + path.substring(path.indexOf('/') + 1).replaceFirst("\\.json$", ".txt");
    }

    /** The hash keeps apart names that differ only in case, or in what a file's name cannot hold. */
    private static String stem(StudyInstance instance, StudyMethod method) {
        return stem(instance.name()) + "_" + stem(method.label()) + "_" + hash(6, instance.name(), method.label());
    }

    private static String stem(String name) {
        String safe = name.replaceAll("[^A-Za-z0-9.+-]+", "-");
        return safe.substring(Math.max(0, safe.length() - MAX_NAME)).replaceFirst("^[.-]+", "");
    }

    private static String settings(StudyInstance instance, StudyMethod method) {
        return hash(12, instance.name(), instance.fingerprint(), method.settings());
    }

    private static String hash(int digits, Object... parts) {
        byte[] text = Stream.of(parts)
                .map(Object::toString)
                .collect(Collectors.joining("\0"))
                .getBytes(StandardCharsets.UTF_8);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, digits / 2);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform must have SHA-256", e);
        }
    }

    private interface FileAction<T> {
        T run() throws IOException;
    }

    private <T> T attempt(FileAction<T> action) {
        try {
            return action.run();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot work in " + root + ": " + e, e);
        }
    }
}
