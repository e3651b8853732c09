package org.spindos.cli.bridge;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.spindos.formats.internal.JsonOutput;

/** Writes one JSON object to a line. If nobody listens any more, the end of the requests stops the work, so no write fails. */
final class Replies {
    private final PrintStream out;

    Replies(OutputStream out) {
        this.out = new PrintStream(out);
    }

    void send(long id, String kind, String text) {
        write(Map.of("id", id, kind, text));
    }

    void finish(long id, int status, Map<String, String> files) {
        write(Map.of("id", id, "status", status, "files", files));
    }

    private synchronized void write(Map<String, Object> reply) {
        // The first line break ends whatever a native library may have printed.
        out.writeBytes(("\n" + JsonOutput.value(reply) + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
