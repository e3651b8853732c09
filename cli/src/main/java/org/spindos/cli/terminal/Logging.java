package org.spindos.cli.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Sends the libraries' logs to the terminal. Logback finds it as a service, and so never looks for XML. */
public final class Logging extends ContextAwareBase implements Configurator {

    public Logging() {}

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    public static void sendTo(Terminal terminal, boolean verbose) {
        if (!(LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root)) {
            return;
        }
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
                    terminal.warn(event.getFormattedMessage());
                } else {
                    terminal.note(event.getFormattedMessage());
                }
                if (verbose && event.getThrowableProxy() != null) {
                    terminal.note(ThrowableProxyUtil.asString(event.getThrowableProxy()));
                }
            }
        };
        appender.setContext(root.getLoggerContext());
        appender.start();
        root.detachAndStopAllAppenders();
        root.addAppender(appender);
        root.setLevel(verbose ? Level.DEBUG : Level.WARN);
        // Spark's one warning that a user can act on is that no executor takes the work.
        for (String talkative : List.of("org.apache", "org.sparkproject", "io.netty")) {
            root.getLoggerContext().getLogger(talkative).setLevel(verbose ? Level.INFO : Level.OFF);
        }
        root.getLoggerContext()
                .getLogger("org.apache.spark.scheduler.TaskSchedulerImpl")
                .setLevel(verbose ? Level.INFO : Level.WARN);
    }
}
