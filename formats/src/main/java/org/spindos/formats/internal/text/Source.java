package org.spindos.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.binary.FileContent;
import org.spindos.model.InputException;

/**
 * The decoded text of an input file. All input passes through here, and all messages about it.
 *
 * @param name of the file that held the text, which may have been packed; empty for a binary format
 * @param guessedCodePage whether some bytes were not Unicode, and were taken as Windows-1252
 */
public record Source(Path path, String name, String text, boolean guessedCodePage) {
    private static final int HEAD_BYTES = 4096;
    private static final int MAX_MESSAGE = 400;

    /** Reads a file, or standard input for the path {@code -}; see {@link FileContent} for what it may hold. */
    public static Source read(Path path) {
        boolean piped = path.toString().equals("-");
        Path shown = piped ? Path.of("standard input") : path;
        try {
            return decode(shown, piped ? FileContent.read("", System.in) : content(path));
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage()).replaceAll("\\p{C}", "?");
            throw new InputException(shown + ": " + message.substring(0, Math.min(MAX_MESSAGE, message.length())), e);
        } catch (IOException e) {
            throw new InputException(shown + ": cannot read the file: " + FileErrors.reason(e), e);
        }
    }

    public static Source of(String text) {
        try {
            return decode(Path.of("text"), new FileContent("", text.getBytes(StandardCharsets.UTF_8)));
        } catch (InputException e) {
            throw new InputException("text: " + e.getMessage(), e);
        }
    }

    /** Returns the same file with its content rewritten. */
    public Source withText(String other) {
        return new Source(path, name, other, guessedCodePage);
    }

    private static FileContent content(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InputException("this is a folder, not a file");
        }
        if (Files.size(path) > FileContent.MAX_BYTES) {
            throw FileContent.tooLarge();
        }
        try (InputStream in = Files.newInputStream(path)) {
            return FileContent.read(String.valueOf(path.getFileName()), in);
        }
    }

    private static Source decode(Path path, FileContent content) {
        byte[] bytes = content.bytes();
        Charset charset = DecodedText.charset(Arrays.copyOf(bytes, Math.min(HEAD_BYTES, bytes.length)))
                .orElseThrow(() ->
                        new InputException("this is a binary file of an unknown kind; save it as text, .npy or .xlsx"));
        DecodedText decoded = DecodedText.of(bytes, charset);
        if (decoded.text().isBlank()) {
            throw new InputException("the file is empty");
        }
        return new Source(path, content.name(), decoded.text(), decoded.guessedCodePage());
    }

    public boolean isJson() {
        int start = 0;
        while (Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return text.charAt(start) == '{';
    }

    /** Returns the extension in lower case, those of compression aside. */
    public String extension() {
        return OutputFile.extension(name);
    }

    public String place(int line) {
        return path + ":" + line;
    }

    /** Does some reading, and adds the file and the line to any error message. */
    public void at(int line, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            throw error(line, String.valueOf(e.getMessage()));
        }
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
