package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.cli.option.BetaRange;
import org.spindos.cli.option.CountTableInput;
import org.spindos.cli.option.InputGuard;
import org.spindos.model.InputException;
import org.spindos.plots.ResultReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From results to figures. */
@Command(
        name = "report",
        description = "Plot results, as a page or as figures for a paper.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos report epa.json wl.json --reference exact.json -o report.html",
            "  spindos report dos.json --figure lowest --label 'EPA, 1e11 flips' -o lowest.svg"
        })
final class ReportCommand implements Runnable {
    private final CommandContext context;

    @Parameters(
            arity = "1..*",
            paramLabel = "RESULT",
            description = "The results or tables of counts, which are overlaid.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "A .html, .svg or .png file, or a .json file of the plotted points.")
    Path output = Path.of("");

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description =
                    "A result or a table of counts to show deviations from. Default: an exact result among those given.")
    @Nullable
    Path reference;

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            split = ",",
            description = "Only these: dos, lowest, error, deviation, energy, heat, entropy, free-energy, rho, reff.")
    List<String> figures = new ArrayList<>();

    @Option(
            names = "--label",
            paramLabel = "TEXT",
            description = "A result's name in the legend, once for each. Default: the file's.")
    List<String> labels = new ArrayList<>();

    @Option(
            names = "--beta",
            paramLabel = "FROM:TO:STEP",
            converter = BetaRange.Converter.class,
            description = "For thermodynamics. Default: from 0 until the first result freezes.")
    @Nullable
    BetaRange betas;

    @Mixin
    CountTableInput tables = new CountTableInput();

    ReportCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        if (!labels.isEmpty() && labels.size() != files.size()) {
            throw new InputException("give --label once for each of the " + NumberText.quantity(files.size(), "result")
                    + ", or not at all");
        }
        List<Path> inputs =
                Stream.concat(files.stream(), Stream.ofNullable(reference)).toList();
        inputs.forEach(input -> InputGuard.refuseToOverwrite(input, output));
        ResultReport.checkWritable(output);
        List<Result> results = tables.read(inputs, context.terminal());
        List<String> names =
                labels.isEmpty() ? files.stream().map(Path::toString).toList() : labels;
        ResultReport report = ResultReport.of(names.get(0), results.get(0)).withFigures(figures);
        for (int k = 1; k < files.size(); k++) {
            report = report.and(names.get(k), results.get(k));
        }
        if (reference != null) {
            report = report.against(results.get(files.size()));
        }
        (betas == null ? report : report.withBetas(betas.values())).write(output);
    }
}
