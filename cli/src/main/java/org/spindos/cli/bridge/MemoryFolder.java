package org.spindos.cli.bridge;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Holds one call's inputs and outputs, so that they need no disk, and nothing is left behind if the process is killed. */
final class MemoryFolder {
    private static final long KEPT_BYTES = 1 << 24;

    private final FileSystem memory = Jimfs.newFileSystem(
            Configuration.unix().toBuilder().setMaxCacheSize(KEPT_BYTES).build());

    /** An absolute path is the user's own file, and any other name is in this folder. */
    Path resolve(String name) {
        Path own = Path.of(name);
        return own.isAbsolute() ? own : memory.getPath(name);
    }

    void write(Map<String, String> files) {
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(memory.getPath(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empties the folder, and returns the text of the other files by name. */
    Map<String, String> takeAllBut(Set<String> inputs) {
        Map<String, String> outputs = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(memory.getPath(""))) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (!inputs.contains(name)) {
                    outputs.put(name, Files.readString(file));
                }
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return outputs;
    }
}
