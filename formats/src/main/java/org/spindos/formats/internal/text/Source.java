package org.spindos.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.InputException;

/**
 * The decoded text of an input file. All input passes through here, and all messages about it.
 *
 * @param guessedCodePage whether some bytes were not Unicode, and were taken as Windows-1252
 */
public record Source(Path path, String text, boolean guessedCodePage) {
    private static final int MAX_BYTES = 1 << 29;
    private static final int HEAD_BYTES = 4096;

    /** Reads a file, or standard input for the path {@code -}, unpacking gzip. */
    public static Source read(Path path) {
        boolean piped = path.toString().equals("-");
        if (!piped && Files.isDirectory(path)) {
            throw new InputException(path + ": this is a folder, not a file");
        }
        Path name = piped ? Path.of("standard input") : path;
        try {
            if (piped) {
                return decode(name, System.in);
            }
            if (Files.size(path) > MAX_BYTES) {
                throw tooLarge(name);
            }
            try (InputStream in = Files.newInputStream(path)) {
                return decode(name, in);
            }
        } catch (EOFException | ZipException e) {
            throw new InputException(name + ": the gzip data are damaged or cut short", e);
        } catch (IOException e) {
            throw new InputException(name + ": cannot read the file: " + FileErrors.reason(e), e);
        }
    }

    public static Source of(String text) {
        try {
            return decode(Path.of("text"), new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Source decode(Path name, InputStream raw) throws IOException {
        InputStream buffered = new BufferedInputStream(raw) {
            /** Gzip takes a pipe that pauses between its members for ended, unless it is told of more. */
            @Override
            public synchronized int available() {
                return 1;
            }
        };
        byte[] head = peek(buffered);
        boolean zipped = head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b;
        try (InputStream in = zipped ? new BufferedInputStream(new GZIPInputStream(buffered, 1 << 16)) : buffered) {
            Charset charset = DecodedText.charset(zipped ? peek(in) : head)
                    .orElseThrow(() -> new InputException(name + ": this is a binary file, such as a workbook, an"
                            + " archive or a .npy array; save it as text (gzip is fine)"));
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw tooLarge(name);
            }
            DecodedText decoded = DecodedText.of(bytes, charset);
            if (decoded.text().isBlank()) {
                throw new InputException(name + ": the file is empty");
            }
            return new Source(name, decoded.text(), decoded.guessedCodePage());
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        return head;
    }

    private static InputException tooLarge(Path name) {
        return new InputException(name + ": the file is larger than the limit of 512 MiB");
    }

    public boolean isJson() {
        int start = 0;
        while (Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return text.charAt(start) == '{';
    }

    /** Returns the extension in lower case, that of gzip aside. */
    public String extension() {
        return OutputFile.extension(Path.of(String.valueOf(path.getFileName()).replaceFirst("(?i)\\.gz$", "")));
    }

    public String place(int line) {
        return path + ":" + line;
    }

    public InputException error(int line, String cause) {
        return new InputException(place(line) + ": " + cause);
    }

    public InputException error(String cause) {
        return new InputException(path + ": " + cause);
    }

    /** Quotes a piece of input for a message: short, and without control characters. */
    public static String quote(String input) {
        String shown = input.length() > 40 ? input.substring(0, 40) + "..." : input;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }
}
