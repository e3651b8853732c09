package org.spindos.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.spindos.analysis.internal.NumberText;
import org.spindos.cli.terminal.Terminal;
import org.spindos.model.InputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit status. */
final class Failures {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int INTERRUPTED = 130;

    private Failures() {}

    static int report(Throwable failure, Terminal terminal, boolean verbose) {
        if (failure instanceof CancellationException) {
            terminal.note("interrupted");
            return INTERRUPTED;
        }
        terminal.error(message(failure, verbose));
        if (verbose && !(failure instanceof ParameterException)) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            terminal.note(trace.toString().stripTrailing());
        }
        boolean badInput = failure instanceof ParameterException
                || failure instanceof InputException
                || failure instanceof OutOfMemoryError;
        return badInput ? BAD_INPUT : FAILED;
    }

    private static String message(Throwable failure, boolean verbose) {
        if (failure instanceof ParameterException usage) {
            return usage.getMessage() + suggestion(usage) + " (see '"
                    + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
        }
        if (failure instanceof InputException || failure instanceof UncheckedIOException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "the job does not fit in the "
                    + NumberText.bytes(Runtime.getRuntime().maxMemory())
                    + " of memory that Java may use; make it smaller, or allow more with SPINDOS_JAVA_OPTS=-Xmx<size>";
        }
        return "internal failure: " + failure + (verbose ? "" : " (--verbose shows where)");
    }

    private static String suggestion(ParameterException usage) {
        List<String> near = usage instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        boolean mayBeParameter = usage instanceof UnmatchedArgumentException unknown
                && unknown.isUnknownOption()
                && usage.getCommandLine().getCommandSpec().findOption('p') != null;
        return (near.isEmpty() ? "" : "; did you mean " + near.get(0) + "?")
                + (mayBeParameter && near.isEmpty() ? "; a method's own settings are given as -p NAME=VALUE" : "");
    }
}
