package org.spindos.cli.terminal;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;

/** Standard output for results, and standard error for all else. Messages never run into the progress bar. */
public class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final int columns;
    private final Set<String> warnings = new HashSet<>();
    private int statusLength;

    /** The columns are those of standard error, or 0 if that is not a terminal. */
    public Terminal(PrintWriter out, PrintWriter err, int columns) {
        this.out = out;
        this.err = err;
        this.columns = columns;
    }

    public PrintWriter out() {
        return out;
    }

    /** Writes to standard output, at once. */
    public void print(String text) {
        out.print(text);
        out.flush();
    }

    public int columns() {
        return columns;
    }

    /** Writes a line to standard error. */
    public synchronized void note(String line) {
        status("");
        err.println(line);
        err.flush();
    }

    /** Shows each warning once, though it may arrive both through the log and in a result. */
    public synchronized void warn(String warning) {
        if (warnings.add(warning)) {
            showWarning(warning);
        }
    }

    /** Tells why the command failed. */
    public void error(String message) {
        note("error: " + message);
    }

    protected void showWarning(String warning) {
        note("warning: " + warning);
    }

    /** Overwrites the last line of an interactive standard error; an empty text erases it. */
    public synchronized void status(String text) {
        if (statusLength > text.length()) {
            err.print("\r" + " ".repeat(statusLength) + "\r");
        }
        if (!text.isEmpty()) {
            err.print("\r" + text);
        }
        statusLength = text.length();
        err.flush();
    }
}
