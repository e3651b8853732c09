package org.spindos.cli.command;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.spindos.cli.terminal.Terminal;
import org.spindos.model.InputException;

/** The jars that a user adds. */
final class PluginPath {
    private PluginPath() {}

    /** Takes jars, and the jars in folders. A class loader would pass over a damaged one without a word. */
    static List<Path> jars(List<Path> entries, Terminal terminal) {
        return entries.stream()
                .flatMap(entry -> jarsAt(entry).stream())
                .filter(jar -> opens(jar, terminal))
                .map(Path::toAbsolutePath)
                .distinct()
                .toList();
    }

    private static boolean opens(Path jar, Terminal terminal) {
        try {
            new JarFile(jar.toFile()).close();
            return true;
        } catch (IOException e) {
            terminal.warn("the plugin " + jar + " is left out, since it is damaged or not a jar");
            return false;
        }
    }

    /** One loader serves all, so that a plugin finds its libraries beside it. It lives as long as the process. */
    static ClassLoader loader(List<Path> jars) {
        return new URLClassLoader(
                jars.stream().map(PluginPath::url).toArray(URL[]::new), PluginPath.class.getClassLoader());
    }

    private static List<Path> jarsAt(Path entry) {
        if (!Files.exists(entry)) {
            throw new InputException("--plugin-path " + entry + ": no such file or folder");
        }
        try (Stream<Path> files = Files.isDirectory(entry)
                ? Files.list(entry).filter(file -> file.toString().endsWith(".jar"))
                : Stream.of(entry)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new InputException("--plugin-path " + entry + ": the folder cannot be read", e);
        }
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new InputException("--plugin-path " + jar + ": " + e.getMessage(), e);
        }
    }
}
