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
import org.spindos.formats.LoadedObservations;
import org.spindos.formats.ObservationFiles;
import org.spindos.model.InputException;
import org.spindos.plots.ObservationReport;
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
            "  spindos report dos.json --figure lowest --label 'EPA, 1e11 flips' -o lowest.svg",
            "  spindos report observables.json --figure q2,pq --temperature -o overlap.png"
        })
final class ReportCommand implements Runnable {
    private final CommandContext context;

    @Parameters(
            arity = "1..*",
            paramLabel = "RESULT",
            description = "The results or tables of counts, or else files of observables, which are overlaid.")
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
            description =
                    "Only these: dos, lowest, error, deviation, energy, heat, entropy, free-energy, rho, reff. For observables: energy, heat, free-energy, m, abs-m, m2, m4, q2, q4, link-overlap, chi-k, pq.")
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
            description =
                    "For thermodynamics. Default: from 0 until the first result freezes. For observables: where P(q) is shown.")
    @Nullable
    BetaRange betas;

    @Option(names = "--temperature", description = "Plot observables against T = 1 / beta.")
    boolean temperature;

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
        List<String> names =
                labels.isEmpty() ? files.stream().map(Path::toString).toList() : labels;
        if (inputs.stream().noneMatch(ObservationFiles::holdsObservations)) {
            reportResults(inputs, names);
        } else if (reference != null) {
            throw new InputException(
                    "--reference is for densities of states; to overlay observables, name all their files");
        } else {
            reportObservations(names);
        }
    }

    private void reportObservations(List<String> names) {
        List<LoadedObservations> loaded =
                files.stream().map(ObservationFiles::read).toList();
        loaded.forEach(one -> one.warnings().forEach(context.terminal()::warn));
        ObservationReport report = ObservationReport.of(
                names.get(0), loaded.get(0).observations(), loaded.get(0).spins());
        for (int k = 1; k < files.size(); k++) {
            report = report.and(
                    names.get(k), loaded.get(k).observations(), loaded.get(k).spins());
        }
        report = temperature ? report.againstTemperature() : report;
        report.withFigures(figures)
                .withOverlapsAt(betas == null ? List.of() : betas.values())
                .write(output);
    }

    private void reportResults(List<Path> inputs, List<String> names) {
        if (temperature) {
            throw new InputException("--temperature is for the files that observe writes");
        }
        List<Result> results = tables.read(inputs, context.terminal());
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
