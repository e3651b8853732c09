package org.spindos.formats.internal.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.spindos.model.InputException;
import org.tukaani.xz.XZInputStream;

/**
 * What a file holds, after unpacking, with a binary format turned into the text format that is nearest to it.
 *
 * @param name of the innermost file, without the endings of compression
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only handed on.
public record FileContent(String name, byte[] bytes) {
    public static final int MAX_BYTES = 1 << 29;
    private static final int MAX_LAYERS = 3;

    /** The strongest preset of xz needs 65 MiB. */
    private static final int MAX_XZ_KIB = 1 << 18;

    /** Reads to the end of a stream. Messages do not name the file. */
    public static FileContent read(String name, InputStream in) throws IOException {
        FileContent content = new FileContent(name, limited(in, MAX_BYTES));
        for (int layer = 0; layer <= MAX_LAYERS; layer++) {
            Optional<FileContent> inner = content.unpacked();
            if (inner.isEmpty()) {
                return content.asText();
            }
            content = inner.get();
        }
        throw new InputException("the file is packed more than " + MAX_LAYERS + " times over; unpack it");
    }

    public static InputException tooLarge() {
        return new InputException("the file is larger than the limit of 512 MiB");
    }

    static byte[] limited(InputStream in, int limit) throws IOException {
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw tooLarge();
        }
        return bytes;
    }

    static FileContent ofText(CharSequence text) {
        return new FileContent("", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A binary format may stand for far more text than it has bytes. */
    static void requireRoom(CharSequence text) {
        if (text.length() > MAX_BYTES) {
            throw tooLarge();
        }
    }

    /** Tells whether these characters, one for each byte, stand at a place. */
    boolean has(int place, String signature) {
        int end = place + signature.length();
        return end <= bytes.length
                && new String(bytes, place, signature.length(), StandardCharsets.ISO_8859_1).equals(signature);
    }

    private interface Unpacker {
        FileContent unpack() throws IOException;
    }

    private Optional<FileContent> unpacked() {
        InputStream in = new ByteArrayInputStream(bytes);
        if (has(0, "\u001f\u008b")) {
            return unpack("gzip", () -> inflated(new GZIPInputStream(in, 1 << 16)));
        }
        if (has(0, "\u00fd7zXZ")) {
            return unpack("xz", () -> inflated(new XZInputStream(in, MAX_XZ_KIB)));
        }
        if (has(0, "BZh") && (has(4, "1AY&SY") || has(4, "\u0017rE8P"))) {
            return unpack("bzip2", () -> inflated(new BZip2CompressorInputStream(in, true)));
        }
        return has(0, "PK\u0003\u0004") || has(0, "PK\u0005\u0006")
                ? unpack("zip", () -> ZipArchive.content(bytes))
                : Optional.empty();
    }

    /** The libraries answer damage with all kinds of exceptions. */
    private static Optional<FileContent> unpack(String kind, Unpacker unpacker) {
        try {
            return Optional.of(unpacker.unpack());
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("the " + kind + " data are damaged or cut short", e);
        }
    }

    private FileContent inflated(InputStream stream) throws IOException {
        try (stream) {
            return new FileContent(name.replaceFirst("(?i)\\.(gz|xz|bz2)$", ""), limited(stream, MAX_BYTES));
        }
    }

    private FileContent asText() {
        if (has(0, NumpyArray.SIGNATURE)) {
            return ofText(NumpyArray.of(this).asTable());
        }
        if (has(0, DimodBinary.SIGNATURE)) {
            return ofText(DimodBinary.asJson(bytes));
        }
        UnreadBinaries.refuse(this);
        return this;
    }
}
