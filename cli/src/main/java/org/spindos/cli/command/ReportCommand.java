package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.cli.option.BetaRange;
import org.spindos.cli.option.InputGuard;
import org.spindos.formats.ResultFiles;
import org.spindos.model.InputException;
import org.spindos.plots.ResultReport;
import picocli.CommandLine.Command;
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

    @Parameters(arity = "1..*", paramLabel = "RESULT", description = "The .json results, which are overlaid.")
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
                    "A result or a table of 'E count' to show deviations from. Default: an exact result among those given.")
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

    @Override
    public void run() {

        if (!labels.isEmpty() && labels.size() != files.size()) {
            throw new InputException("give --label once for each of the " + NumberText.quantity(files.size(), "result")
                    + ", or not at all");
        }
        Stream.concat(files.stream(), Stream.ofNullable(reference))
                .forEach(input -> InputGuard.refuseToOverwrite(input, output));
        ResultReport.checkWritable(output);
        List<Result> results = files.stream().map(ResultFiles::read).toList();
        List<String> names =
                labels.isEmpty() ? files.stream().map(Path::toString).toList() : labels;
        ResultReport report = ResultReport.of(names.get(0), results.get(0)).withFigures(figures);
        for (int k = 1; k < results.size(); k++) {
            report = report.and(names.get(k), results.get(k));
        }
        if (reference != null) {
            // Reading checks that the reference is this instance's, so results of several instances take one reading
            // each.
            for (String fingerprint :
                    results.stream().map(Result::fingerprint).distinct().toList()) {
                report = report.withReference(ResultFiles.readReference(reference, fingerprint));
            }
        }
        (betas == null ? report : report.withBetas(betas.values())).write(output);
    }
}
