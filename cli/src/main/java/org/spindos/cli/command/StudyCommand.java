package org.spindos.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.spindos.cli.option.BudgetOptions;
import org.spindos.cli.option.Converters;
import org.spindos.cli.option.ExecutionOptions;
import org.spindos.cli.option.SparkOptions;
import org.spindos.cli.summary.StudySummary;
import org.spindos.cli.terminal.ProgressDisplay;
import org.spindos.plots.StudyReport;
import org.spindos.runtime.Shard;
import org.spindos.runtime.StudyRequest;
import org.spindos.runtime.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a study file to its results, tables and report. */
@Command(
        name = "study",
        description = "Run instances x methods x seeds, here or on Spark.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos study study.toml -o out",
            "  spindos study studies/torus-32.toml --scale 0.001 --instances 4 -o trial",
            "  spindos study study.toml --master spark://host:7077 -o out"
        })
final class StudyCommand implements Runnable {
    private final CommandContext context;

    @Parameters(index = "0", paramLabel = "FILE", description = "The study, in TOML.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "Where it is kept. The same command again does only what is missing.")
    Path folder = Path.of("");

    @Mixin
    BudgetOptions budget = new BudgetOptions();

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiply every budget, as by 0.01.")
    double factor = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Take only the first N seeds.")
    Integer runs = Integer.MAX_VALUE;

    @Option(
            names = "--instances",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Take only the first N of each [[instances]] table.")
    Integer instances = Integer.MAX_VALUE;

    @Option(names = "--method", paramLabel = "LABEL", split = ",", description = "Take only these methods.")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            converter = Converters.ShardNumber.class,
            description = "Do only part K, from 1, of N.")
    Shard shard = Shard.ALL;

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Mixin
    ExecutionOptions resources = new ExecutionOptions();

    StudyCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        StudyRequest local = request();
        StudyRequest request =
                spark.applyTo(local::withSpark, context::pluginJars).orElse(local);
        StudyResult result;
        try (ProgressDisplay progress = new ProgressDisplay(context.terminal(), "study")) {
            result = context.spindos().study(request, resources.execution(context.cancellation(), progress));
        }
        Path report = folder.resolve("report.html");
        context.terminal().print(StudySummary.text(file, result, report));
        StudyReport.write(String.valueOf(file.getFileName()), result.findings(), result.averages(), report)
                .forEach(context.terminal()::warn);
        if (result.failed() > 0) {
            throw new UncheckedIOException(
                    result.failed() + " of the runs and exact counts failed; " + folder.resolve("failures")
                            + " says why, and the same command tries them again",
                    new IOException());
        }
    }

    private StudyRequest request() {
        StudyRequest request = StudyRequest.of(file, folder)
                .withShard(shard)
                .withBudgetFactor(factor)
                .withRuns(runs)
                .withInstances(instances)
                .withMethods(Set.copyOf(methods));
        return budget.given().map(request::withBudget).orElse(request);
    }
}
