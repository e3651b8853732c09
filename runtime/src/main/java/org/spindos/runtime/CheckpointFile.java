package org.spindos.runtime;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.spindos.api.Checkpoint;
import org.spindos.model.InputException;

/**
 * The one file of a checkpoint: a text that names the format, its version, a header, the sampler's state, and a CRC-32C
 * of all that. Numbers are big-endian.
 */
final class CheckpointFile {
    private static final byte[] MAGIC = "spindos-checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    private final Path path;

    /**
     * Whose checkpoint it is.
     *
     * @param identity what a run must share to continue from it
     * @param seconds the wall time spent up to it
     */
    record Header(Map<String, String> identity, long seed, double seconds) {}

    CheckpointFile(Path path) {
        this.path = path;
    }

    /** Returns the header, after checking the whole file. */
    Optional<Header> header() throws IOException {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        requireIntact();
        try (DataInputStream in = open()) {
            return Optional.of(readHeader(in));
        }
    }

    <T> T read(Checkpoint.Loader<T> loader) throws IOException {
        try (DataInputStream in = open()) {
            readHeader(in);
            return loader.readFrom(in);
        }
    }

    /** The old file stays until the new one is whole and on the disk. */
    void write(Header header, Checkpoint.Content content) throws IOException {
        Path temporary = path.resolveSibling(path.getFileName() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(
                    temporary,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING)) {
                CRC32C checksum = new CRC32C();
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                        new CheckedOutputStream(Channels.newOutputStream(channel), checksum), BUFFER));
                writeHeader(header, out);
                content.writeTo(out);
                out.flush();
                out.writeInt((int) checksum.getValue());
                out.flush();
                channel.force(true);
            }
            Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private void requireIntact() throws IOException {
        try (DataInputStream in = open()) {
            byte[] start = in.readNBytes(MAGIC.length);
            if (!Arrays.equals(start, Arrays.copyOf(MAGIC, start.length))) {
                throw new InputException(path + " is not a checkpoint of spindos; choose another folder");
            }
            CRC32C checksum = new CRC32C();
            checksum.update(start);
            long left = Files.size(path) - start.length - Integer.BYTES;
            for (; left > 0; left -= Math.min(left, BUFFER)) {
                checksum.update(in.readNBytes((int) Math.min(left, BUFFER)));
            }
            if (left < 0 || in.readInt() != (int) checksum.getValue()) {
                throw new InputException(path + " is cut short or damaged: its checksum is wrong. It was left as it is;"
                        + " put a whole copy there, or remove it to start afresh");
            }
        }
    }

    private DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(path), BUFFER));
    }

    private static void writeHeader(Header header, DataOutputStream out) throws IOException {
        out.write(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(header.identity.size());
        for (Map.Entry<String, String> entry : header.identity.entrySet()) {
            out.writeUTF(entry.getKey());
            byte[] value = entry.getValue().getBytes(StandardCharsets.UTF_8);
            out.writeInt(value.length);
            out.write(value);
        }
        out.writeLong(header.seed);
        out.writeDouble(header.seconds);
    }

    private Header readHeader(DataInputStream in) throws IOException {
        in.skipNBytes(MAGIC.length);
        int version = in.readInt();
        if (version != VERSION) {
            throw new InputException(path + " has version " + version + ", but only version " + VERSION
                    + " is known; it needs a newer spindos");
        }
        Map<String, String> identity = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            identity.put(in.readUTF(), new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        return new Header(identity, in.readLong(), in.readDouble());
    }
}
