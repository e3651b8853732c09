package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.spindos.api.Cancellation;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.command.SpindosCommand;
import org.spindos.cli.terminal.Terminal;

/** What one command, run in process, left behind. */
record Invocation(int status, String out, String err) {

    static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), 0);
        int status = SpindosCommand.run(
                new CommandContext(terminal, new Cancellation()),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    Invocation succeeds() {
        assertThat(status).as(err).isZero();
        return this;
    }

    /** Expects a message of one line, and no output. */
    void fails(int expected, String... words) {
        assertThat(status).as(err).isEqualTo(expected);
        assertThat(err).hasLineCount(1).contains(words);
        assertThat(out).isEmpty();
    }
}
