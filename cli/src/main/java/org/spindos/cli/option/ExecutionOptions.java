package org.spindos.cli.option;

import org.jspecify.annotations.Nullable;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import picocli.CommandLine.Option;

/** The threads that a command's job may use. */
public final class ExecutionOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Default: every processor. It never changes the result.")
    @Nullable
    Integer threads;

    public Execution execution(Cancellation cancellation, Progress progress) {
        Execution execution =
                Execution.standard().withCancellation(cancellation).withProgress(progress);
        return threads == null ? execution : execution.withThreads(threads);
    }
}
