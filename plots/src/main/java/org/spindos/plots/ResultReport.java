package org.spindos.plots;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spindos.analysis.ResultComparison;
import org.spindos.api.Result;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.plots.internal.ReportFile;
import org.spindos.plots.internal.ResultPage;
import org.spindos.plots.internal.ResultPlots;

/**
 * Figures of one or more results, overlaid. Immutable.
 *
 * <pre>{@code
 * ResultReport.of("EPA", estimate).and("exact", counts).withFigures(List.of("deviation")).write(Path.of("deviation.svg"));
 * }</pre>
 */
public final class ResultReport {
    private final List<Labelled> results;
    private final Optional<DensityOfStates> reference;
    private final List<String> figures;
    private final Optional<List<Double>> betas;

    private record Labelled(String label, Result result) {}

    private ResultReport(
            List<Labelled> results,
            Optional<DensityOfStates> reference,
            List<String> figures,
            Optional<List<Double>> betas) {
        this.results = results;
        this.reference = reference;
        this.figures = figures;
        this.betas = betas;
    }

    /** Shows a result under a label, in every figure for which it has data. */
    public static ResultReport of(String label, Result result) {
        return new ResultReport(List.of(new Labelled(label, result)), Optional.empty(), List.of(), Optional.empty());
    }

    /** Overlays one more result. */
    public ResultReport and(String label, Result result) {
        List<Labelled> more = Stream.concat(results.stream(), Stream.of(new Labelled(label, result)))
                .toList();
        return new ResultReport(more, reference, figures, betas);
    }

    /** Shows deviations from these counts. By default, an estimate's are from an exact result for its instance, if there is one. */
    public ResultReport withReference(DensityOfStates counts) {
        return new ResultReport(results, Optional.of(counts), figures, betas);
    }

    /**
     * Shows deviations from another result, or from a table read as one.
     *
     * @throws InputException if it is for another instance than a result given so far
     */
    public ResultReport against(Result other) {
        results.forEach(one -> TableResults.requireSameInstance(one.result, other));
        return withReference(other.dos());
    }

    /**
     * Takes only these figures, in this order; none means all. They are {@code dos}, {@code lowest}, {@code error},
     * {@code deviation}, {@code energy}, {@code heat}, {@code entropy}, {@code free-energy}, {@code rho} and {@code reff}.
     */
    public ResultReport withFigures(List<String> names) {
        return new ResultReport(results, reference, List.copyOf(names), betas);
    }

    /** Takes the thermodynamics at these inverse temperatures. By default they go from 0 until the first result freezes. */
    public ResultReport withBetas(List<Double> values) {
        return new ResultReport(results, reference, figures, Optional.of(List.copyOf(values)));
    }

    /**
     * Writes a page ({@code .html}), an image ({@code .svg}, {@code .png}) or the plotted points ({@code .json}), atomically.
     *
     * @throws InputException for another extension, or if a figure that was asked for is unknown or has nothing to show
     * @throws UncheckedIOException if writing fails, or if drawing does for lack of fonts
     */
    public void write(Path file) {
        ReportFile target = new ReportFile(file);
        List<ResultPlots.Entry> entries = results.stream()
                .map(one -> new ResultPlots.Entry(
                        one.label,
                        one.result,
                        referenceFor(one.result)
                                .map(dos -> ResultComparison.of(one.result, dos).levels())))
                .toList();
        target.write(
                figures,
                ResultPlots.NAMES,
                new ResultPlots(entries, betas)::named,
                plots -> ResultPage.of(entries, plots));
    }

    /**
     * Checks, without changing anything, that a report could be written there.
     *
     * @throws InputException if not
     */
    public static void checkWritable(Path file) {
        new ReportFile(file).checkWritable();
    }

    private Optional<DensityOfStates> referenceFor(Result result) {
        return reference.or(() -> results.stream()
                .map(Labelled::result)
                .filter(other -> TableResults.isExact(other)
                        && !TableResults.isExact(result)
                        && other.fingerprint().equals(result.fingerprint())
                        && !TableResults.isTable(other))
                .map(Result::dos)
                .filter(dos -> Comparison.isPossible(result.dos(), dos))
                .findFirst());
    }
}
