package org.spindos.runtime.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.spindos.model.InputException;

/** Finds the files that a pattern names, in which {@code **} crosses folders. */
final class Globs {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private Globs() {}

    /** Returns at least one file, in the order of their names. As in a shell, a wildcard skips names that start with a dot. */
    static List<Path> find(Path folder, String pattern) {
        Matcher wildcard = WILDCARD.matcher(pattern);
        if (!wildcard.find()) {
            return List.of(resolve(folder, pattern));
        }
        int split = pattern.lastIndexOf('/', wildcard.start()) + 1;
        Path base = resolve(folder, pattern.substring(0, split));
        String rest = pattern.substring(split);
        int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
        try (Stream<Path> below =
                Files.isDirectory(base) ? Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
            // Java's **/ needs a folder, where a shell's also takes none.
            List<PathMatcher> matchers = Stream.of(rest, rest.replace("**/", ""))
                    .map(glob -> base.getFileSystem().getPathMatcher("glob:" + glob))
                    .toList();
            List<Path> found = below.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith(".")
                            && matchers.stream().anyMatch(matcher -> matcher.matches(base.relativize(file))))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new InputException("no file matches '" + pattern + "' in "
                        + folder.toAbsolutePath().normalize());
            }
            return found;
        } catch (IOException | UncheckedIOException | PatternSyntaxException e) {
            throw new InputException(
                    "cannot look for '" + pattern + "': "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }

    static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException("a path cannot be used: " + e.getReason(), e);
        }
    }
}
