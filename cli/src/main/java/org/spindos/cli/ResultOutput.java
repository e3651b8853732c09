package org.spindos.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ResultFiles;
import picocli.CommandLine.Option;

/** Where a command's result goes: a summary to standard output, and all of it to a file if one is named. */
final class ResultOutput {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write every level to this .json or .csv file.")
    @Nullable
    Path file;

    /** Fails now, rather than after the run, if the file cannot be written. */
    void check(Path input) {
        if (file != null) {
            InputGuard.refuseToOverwrite(input, file);
            ResultFiles.checkWritable(file);
        }
    }

    /** Prints the summary first, so that a failed write does not lose the whole run. */
    void deliver(Path input, LoadedInstance loaded, Result result, Terminal terminal) {
        result.warnings().forEach(terminal::warn);
        terminal.out().print(Summary.of(input.toString(), loaded.instance(), result));
        terminal.out().flush();
        if (file != null) {
            ResultFiles.write(withWarnings(loaded.warnings(), result), file);
        }
    }

    /** Doubts about how the instance was read belong to the result's record. */
    private static Result withWarnings(List<String> earlier, Result result) {
        return new Result(
                result.method(),
                result.spins(),
                result.fingerprint(),
                result.parameters(),
                result.seconds(),
                Stream.concat(earlier.stream(), result.warnings().stream()).toList(),
                result.dos(),
                result.origin());
    }
}
