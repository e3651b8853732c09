package org.spindos.cli.bridge;

import java.io.PrintWriter;
import java.io.Writer;
import org.spindos.cli.terminal.Terminal;

/** Sends what a command shows as messages of the kinds {@code text}, {@code note}, {@code warning}, {@code error} and {@code bar}. */
final class ReplyTerminal extends Terminal {
    private final Replies replies;
    private final long id;

    ReplyTerminal(Replies replies, long id, int columns) {
        super(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), columns);
        this.replies = replies;
        this.id = id;
    }

    @Override
    public void print(String text) {
        replies.send(id, "text", text);
    }

    @Override
    public synchronized void note(String line) {
        replies.send(id, "note", line);
    }

    @Override
    protected void showWarning(String warning) {
        replies.send(id, "warning", warning);
    }

    @Override
    public void error(String message) {
        replies.send(id, "error", message);
    }

    @Override
    public synchronized void status(String text) {
        replies.send(id, "bar", text);
    }
}
