package org.spindos.formats.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.spindos.model.InputException;

/** Writes files atomically: a reader, or a crash, finds either the old content or the new. */
public final class OutputFile {
    private static final int MAX_LINKS = 40;
    private static final int MAX_NAME_BYTES = 255;

    private OutputFile() {}

    /** Produces the text of a file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Returns the extension in lower case, or "" if there is none. */
    public static String extension(Path file) {
        return extension(String.valueOf(file.getFileName()));
    }

    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static String requireExtension(Path file, String what, String... known) {
        String extension = extension(file);
        if (!List.of(known).contains(extension)) {
            int last = known.length - 1;
            throw new InputException(file + ": the name of " + what + " file must end in ."
                    + String.join(", .", List.of(known).subList(0, last)) + (last > 0 ? " or ." : "") + known[last]);
        }
        return extension;
    }

    /**
     * Checks, without changing anything, that the file could be written.
     *
     * @throws InputException if not
     */
    public static void check(Path file) {
        try {
            writableTarget(file);
        } catch (IOException e) {
            throw new InputException(failure(file, e), e);
        }
    }

    /**
     * Replaces a file.
     *
     * @throws UncheckedIOException if that fails; an existing file is then unchanged
     */
    public static void write(Path file, byte[] bytes) {
        writeBytes(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    private interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private static void writeBytes(Path file, Bytes content) {
        try {
            Path target = writableTarget(file);
            if (isSpecial(target)) {
                try (OutputStream out = Files.newOutputStream(target)) {
                    content.writeTo(out);
                }
            } else {
                replace(target, content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(failure(file, e), e);
        }
    }

    private static void replace(Path target, Bytes content) throws IOException {
        Path temporary = Temporaries.beside(target);
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(
                            temporary, old.readAttributes().permissions());
                }
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Temporaries.remove(temporary);
        }
    }

    /** Follows symbolic links, even to a file that does not exist yet, and says what stands in the way. */
    private static Path writableTarget(Path file) throws IOException {
        if (isSpecial(file)) {
            return file;
        }
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            require(links < MAX_LINKS, "its symbolic links form a loop");
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        require(!Files.isDirectory(target), "it is a folder");
        Path folder = Objects.requireNonNull(target.getParent());
        require(Files.exists(folder), "the folder " + folder + " does not exist");
        require(Files.isDirectory(folder), folder + " is not a folder");
        require(Files.isWritable(folder), "the folder " + folder + " is not writable");
        require(!Files.exists(target) || Files.isWritable(target), "it is read-only");
        int nameBytes = String.valueOf(target.getFileName()).getBytes(StandardCharsets.UTF_8).length;
        require(nameBytes <= MAX_NAME_BYTES, "its name is too long");
        return target;
    }

    /** A pipe or a device is written to, never replaced. */
    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static void require(boolean condition, String otherwise) throws IOException {
        if (!condition) {
            throw new IOException(otherwise);
        }
    }

    private static String failure(Path file, IOException e) {
        return file + ": cannot write the file: " + FileErrors.reason(e);
    }
}
