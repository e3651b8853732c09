package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spindos.api.Result;
import org.spindos.cli.option.ResultOutput;
import org.spindos.cli.summary.ResultSummary;
import org.spindos.formats.ResultFiles;
import org.spindos.model.InputException;
import org.spindos.runtime.Spindos;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** From the results of independent runs to one. */
@Command(
        name = "merge",
        description = "Combine independent runs on one instance.",
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n",
        footer = "  spindos merge run1.json run2.json run3.json -o all.json")
final class MergeCommand implements Runnable {
    private final CommandContext context;

    @Parameters(arity = "1..*", paramLabel = "RESULT", description = "The .json results, each from its own seed.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ResultOutput output = new ResultOutput();

    MergeCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        files.forEach(output::check);
        Map<String, Result> runs = new LinkedHashMap<>();
        for (Path file : files) {
            if (runs.put(file.toString(), ResultFiles.read(file)) != null) {
                throw new InputException(file + " is given twice; the same run counts only once");
            }
        }
        Result merged = Spindos.merge(runs);
        output.deliver(ResultSummary.of(merged, (Result.Merged) merged.origin()), merged, context.terminal());
    }
}
