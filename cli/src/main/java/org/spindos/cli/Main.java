package org.spindos.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import org.spindos.api.Cancellation;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.command.SpindosCommand;
import org.spindos.cli.terminal.Terminal;

/** Connects the commands to the process: its streams, its signals and its exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        configureLibraries();
        Charset charset = Charset.defaultCharset();
        System.setErr(new PrintStream(standardError(), true, charset));
        Terminal terminal = new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, false, charset),
                Integer.getInteger("spindos.columns", 0));
        Cancellation cancellation = new Cancellation();
        CommandContext context = new CommandContext(terminal, cancellation);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!context.cancelAndWait(finished)) {
                System.err.println("interrupted");
            }
        }));
        int status;
        try {
            status = SpindosCommand.run(context, args);
        } finally {
            finished.countDown();
        }
        // After a signal the JVM is already on its way out, with that signal's status.
        if (!cancellation.isCancelled()) {
            System.exit(status);
        }
    }

    static void configureLibraries() {
        // Guice would otherwise walk the stack for every binding, and generate a class for every injected constructor.
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("java.awt.headless", "true");
    }

    /**
     * The launcher filters descriptor 2 for the JVM's incubator notice, and passes the user's standard error under
     * another number. Writing there keeps messages in order with the output, and complete when the process ends.
     */
    private static OutputStream standardError() {
        Integer number = Integer.getInteger("spindos.stderr");
        if (number == null) {
            return System.err;
        }
        try {
            Constructor<FileDescriptor> descriptor = FileDescriptor.class.getDeclaredConstructor(int.class);
            return descriptor.trySetAccessible() ? new FileOutputStream(descriptor.newInstance(number)) : System.err;
        } catch (ReflectiveOperationException e) {
            return System.err;
        }
    }
}
