package org.spindos.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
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
            description = "A .html, .svg or .png file.")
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
        String extension = OutputFile.requireExtension(output, "a report", "html", "svg", "png");
        if (!labels.isEmpty() && labels.size() != files.size()) {
            throw new InputException("give --label once for each of the " + Figures.quantity(files.size(), "result")
                    + ", or not at all");
        }
        Stream.concat(files.stream(), Stream.ofNullable(reference))
                .forEach(input -> InputGuard.refuseToOverwrite(input, output));
        OutputFile.check(output);
        List<ResultPlots.Entry> entries = entries();
        List<Plot> plots = plots(new ResultPlots(entries, Optional.ofNullable(betas)));
        Pictures.requireFonts();
        switch (extension) {
            case "png" -> OutputFile.write(output, Pictures.png(plots));
            case "svg" -> OutputFile.write(output, Pictures.svg(plots, "").getBytes(StandardCharsets.UTF_8));
            default -> ResultPage.of(entries, plots).write(output);
        }
    }

    private List<ResultPlots.Entry> entries() {
        List<Result> results = files.stream().map(ResultFiles::read).toList();
        return IntStream.range(0, results.size())
                .mapToObj(k -> new ResultPlots.Entry(
                        labels.isEmpty() ? files.get(k).toString() : labels.get(k),
                        results.get(k),
                        referenceFor(results.get(k), results).map(dos -> CompareCommand.compare(results.get(k), dos))))
                .toList();
    }

    private Optional<DensityOfStates> referenceFor(Result result, List<Result> all) {
        if (reference != null) {
            return Optional.of(ResultFiles.readReference(reference, result.fingerprint()));
        }
        return all.stream()
                .filter(other -> other.origin() instanceof Result.Counted
                        && !(result.origin() instanceof Result.Counted)
                        && other.fingerprint().equals(result.fingerprint()))
                .map(Result::dos)
                .filter(dos -> Comparison.isPossible(result.dos(), dos))
                .findFirst();
    }

    private List<Plot> plots(ResultPlots source) {
        List<Plot> plots = new ArrayList<>();
        for (String name : figures.isEmpty() ? ResultPlots.NAMES : figures) {
            Plot plot = source.named(name);
            if (!plot.isEmpty()) {
                plots.add(plot);
            } else if (!figures.isEmpty()) {
                throw new InputException("these results have nothing to show in the figure '" + name + "'"
                        + (name.equals("deviation") ? "; pass --reference" : ""));
            }
        }
        return plots;
    }
}
