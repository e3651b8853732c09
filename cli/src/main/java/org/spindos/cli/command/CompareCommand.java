package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.ResultComparison;
import org.spindos.api.Result;
import org.spindos.cli.option.CountTableInput;
import org.spindos.cli.option.InputGuard;
import org.spindos.cli.summary.ComparisonSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Holds a result against a reference. */
@Command(
        name = "compare",
        description = "Hold a result against exact counts or another result.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  spindos compare dos.json exact.json", "  spindos compare dos.json counts.txt --all"})
final class CompareCommand implements Runnable {
    private final CommandContext context;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A result, or a table of counts or their logarithms.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "REFERENCE", description = "Another result or table.")
    Path referenceFile = Path.of("");

    @Option(names = "--all", description = "List every level, not only the lowest.")
    boolean all;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write all figures to this .json file, or the levels to this .csv file.")
    @Nullable
    Path output;

    @Mixin
    CountTableInput tables = new CountTableInput();

    CompareCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        InputGuard.checkTable(output, file, referenceFile);
        List<Result> both = tables.read(List.of(file, referenceFile), context.terminal());
        ResultComparison comparison = ResultComparison.between(both.get(0), both.get(1));
        context.terminal().print(ComparisonSummary.text(comparison, all));
        if (output != null) {
            ComparisonSummary.write(comparison, output);
        }
    }
}
