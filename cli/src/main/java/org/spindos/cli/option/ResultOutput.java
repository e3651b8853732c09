package org.spindos.cli.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.cli.summary.ResultSummary;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ResultFiles;
import picocli.CommandLine.Option;

/** Where a command's result goes: a summary to standard output, and all of it to a file if one is named. */
public final class ResultOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write every level to this .json or .csv file.")
    @Nullable
    Path file;

    /** Fails now, rather than after the run, if the file cannot be written. */
    public void check(Path input) {
        if (file != null) {
            InputGuard.refuseToOverwrite(input, file);
            ResultFiles.checkWritable(file);
        }
    }

    /** Doubts about how the instance was read belong to the result's record. */
    public void deliver(Path input, LoadedInstance loaded, Result result, Terminal terminal) {
        deliver(
                ResultSummary.of(input.toString(), loaded.instance(), result),
                result.withWarnings(Stream.concat(loaded.warnings().stream(), result.warnings().stream())
                        .toList()),
                terminal);
    }

    /** Prints the summary first, so that a failed write does not lose the whole run. */
    public void deliver(String summary, Result result, Terminal terminal) {
        result.warnings().forEach(terminal::warn);
        terminal.print(summary);
        if (file != null) {
            ResultFiles.write(
                    result,
                    result.origin() instanceof Result.Sampled run && !run.complete()
                            ? forIncomplete(file, terminal)
                            : file);
        }
    }

    /** The result of an interrupted run replaces only another such result. */
    private static Path forIncomplete(Path file, Terminal terminal) {
        Path free = file;
        while (Files.isRegularFile(free) && !ResultFiles.holdsIncompleteResult(free)) {
            free = free.resolveSibling(String.valueOf(free.getFileName()).replaceFirst("\\.[^.]*$", ".incomplete$0"));
        }
        terminal.note(
                "what is known so far goes to " + free + (free.equals(file) ? "" : ", so that " + file + " is kept"));
        return free;
    }
}
