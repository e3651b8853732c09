package org.spindos.gpu;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Looks for the OpenCL library without loading it. JOCL would complain of a missing one on standard output. */
final class Loader {
    private static final String LINUX_NAME = "libOpenCL.so";

    private Loader() {}

    static boolean isInstalled() {
        String system = System.getProperty("os.name", "");
        // The JVM's library path holds LD_LIBRARY_PATH, or on Windows the PATH and the system's folders.
        List<String> folders =
                List.of(System.getProperty("java.library.path", "").split(File.pathSeparator, -1));
        if (system.startsWith("Windows")) {
            return isAmong(folders, "OpenCL.dll");
        }
        return !system.equals("Linux")
                || isAmong(folders, LINUX_NAME + ".1")
                || isAmong(folders, LINUX_NAME)
                || isCached(Path.of("/etc/ld.so.cache"));
    }

    static boolean isCached(Path cache) {
        try {
            return Files.readString(cache, StandardCharsets.ISO_8859_1).contains(LINUX_NAME);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isAmong(List<String> folders, String name) {
        return folders.stream().anyMatch(folder -> new File(folder, name).isFile());
    }
}
