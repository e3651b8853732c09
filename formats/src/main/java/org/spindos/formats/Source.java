package org.spindos.formats;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.spindos.model.InputException;

/** The decoded text of an input file. All input passes through here, and all messages about it. */
record Source(Path path, String text) {
    /** Stands for bytes that are not valid in the file's encoding, which do no harm in a comment. */
    static final char UNDECODABLE = '\uFFFD';

    static final String NOT_UTF8 = "this line is not valid UTF-8; save the file as UTF-8";

    private static final int MAX_BYTES = 1 << 29;
    private static final int HEAD_BYTES = 4096;

    static Source read(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + ": this is a folder, not a file");
        }
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(path), HEAD_BYTES)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            in.unread(head);
            Charset charset = charset(head);
            if (new String(head, charset).chars().anyMatch(c -> c < '\t')) {
                throw new InputException(path + ": this is a binary or compressed file, or UTF-16 without a"
                        + " byte-order mark; save it as UTF-8 text");
            }
            byte[] bytes = Files.size(path) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (bytes == null || bytes.length > MAX_BYTES) {
                throw new InputException(path + ": the file is larger than the limit of 512 MiB");
            }
            String text = new String(bytes, charset).replace("\uFEFF", "");
            if (text.isBlank()) {
                throw new InputException(path + ": the file is empty");
            }
            return new Source(path, text);
        } catch (IOException e) {
            throw new InputException(path + ": cannot read the file: " + reason(e), e);
        }
    }

    String place(int line) {
        return path + ":" + line;
    }

    InputException error(int line, String cause) {
        return new InputException(place(line) + ": " + cause);
    }

    InputException error(String cause) {
        return new InputException(path + ": " + cause);
    }

    /** Quotes a piece of input for a message: short, and without control characters. */
    static String quote(String input) {
        String shown = input.length() > 40 ? input.substring(0, 40) + "..." : input;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    /** Says why a file operation failed, where the exception's own message is only a path. */
    static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "input/output error" : reason;
    }

    private static Charset charset(byte[] head) {
        String mark = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        return mark.startsWith("fffe") || mark.startsWith("feff") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }
}
