package org.spindos.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Bytes as text, with every line ending in a line feed alone.
 *
 * @param guessedCodePage whether some bytes were not UTF-8, and were taken as Windows-1252
 */
record DecodedText(String text, boolean guessedCodePage) {
    private static final char UNDECODABLE = '\uFFFD';

    /** Tells the encoding from the first bytes, or nothing if they are not text. */
    static Optional<Charset> charset(byte[] head) {
        Charset charset = likelyCharset(HexFormat.of().formatHex(head, 0, Math.min(4, head.length)));
        return new String(head, charset).chars().anyMatch(c -> c < '\t') ? Optional.empty() : Optional.of(charset);
    }

    static DecodedText of(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        boolean guessed = charset.equals(StandardCharsets.UTF_8) && text.indexOf(UNDECODABLE) >= 0;
        text = (guessed ? withCodePage(bytes) : text).replace("\uFEFF", "");
        // DOS ends a file with Ctrl-Z.
        text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        return new DecodedText(
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'), guessed);
    }

    private static Charset likelyCharset(String start) {
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, the zero halves of ASCII characters give UTF-16 away.
        if (start.matches("(?!00)..00(?!00)..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("00(?!00)..00(?!00)..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** Keeps what is valid UTF-8. Every other byte gets a character of its own, so labels that differ stay different. */
    private static String withCodePage(byte[] bytes) {
        byte[] all = new byte[256];
        for (int b = 0; b < all.length; b++) {
            all[b] = (byte) b;
        }
        String page = new String(all, Charset.forName("windows-1252"));
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            int b = Byte.toUnsignedInt(in.get());
            out.put(page.charAt(b) == UNDECODABLE ? (char) b : page.charAt(b));
        }
        return out.flip().toString();
    }
}
