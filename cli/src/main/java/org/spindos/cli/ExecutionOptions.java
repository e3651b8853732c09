package org.spindos.cli;

import org.jspecify.annotations.Nullable;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import picocli.CommandLine.Option;

/** The means that a command's job may use. */
final class ExecutionOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Default: every processor. It never changes the result.")
    @Nullable
    Integer threads;

    Execution execution(Session session, Progress progress) {
        Execution execution =
                Execution.standard().withCancellation(session.cancellation()).withProgress(progress);
        return threads == null ? execution : execution.withThreads(threads);
    }
}
