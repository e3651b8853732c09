package org.spindos.formats.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** The half-written files of this process. An interrupt from the keyboard skips finally blocks, so a hook removes them. */
final class Temporaries {
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(
                            new Thread(() -> OPEN.forEach(path -> path.toFile().deleteOnExit())));
        } catch (IllegalStateException e) {
            // The first file is written during the shutdown, which waits for it.
            OPEN.clear();
        }
    }

    private Temporaries() {}

    static Path beside(Path target) {
        Path temporary = target.resolveSibling(
                ".spindos-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        OPEN.add(temporary);
        return temporary;
    }

    static void remove(Path temporary) throws IOException {
        Files.deleteIfExists(temporary);
        OPEN.remove(temporary);
    }
}
