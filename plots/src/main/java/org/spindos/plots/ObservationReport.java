package org.spindos.plots;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.spindos.api.Observations;
import org.spindos.plots.internal.ObservationPage;
import org.spindos.plots.internal.ObservationPlots;
import org.spindos.plots.internal.ReportFile;

/** Figures of thermal averages against temperature, and of P(q), for one or more runs, overlaid. Immutable. */
public final class ObservationReport {
    private final List<ObservationPlots.Entry> entries;
    private final List<String> figures;
    private final List<Double> overlapBetas;
    private final boolean againstTemperature;

    private ObservationReport(
            List<ObservationPlots.Entry> entries,
            List<String> figures,
            List<Double> overlapBetas,
            boolean againstTemperature) {
        this.entries = entries;
        this.figures = figures;
        this.overlapBetas = overlapBetas;
        this.againstTemperature = againstTemperature;
    }

    /** Shows the averages of an instance of so many spins under a label, in every figure for which they have data. */
    public static ObservationReport of(String label, Observations observations, int spins) {
        return new ObservationReport(List.of(), List.of(), List.of(), false).and(label, observations, spins);
    }

    /** Overlays more averages. */
    public ObservationReport and(String label, Observations observations, int spins) {
        List<ObservationPlots.Entry> more = Stream.concat(
                        entries.stream(), Stream.of(new ObservationPlots.Entry(label, observations, spins)))
                .toList();
        return new ObservationReport(more, figures, overlapBetas, againstTemperature);
    }

    /**
     * Takes only these figures, in this order; none means all. They are {@code energy}, {@code heat}, {@code free-energy},
     * {@code m}, {@code abs-m}, {@code m2}, {@code m4}, {@code q2}, {@code q4}, {@code link-overlap}, {@code chi-k} and {@code pq}.
     */
    public ObservationReport withFigures(List<String> names) {
        return new ObservationReport(entries, List.copyOf(names), overlapBetas, againstTemperature);
    }

    /** Shows P(q) at these of the measured betas. By default a few are spread over the range, the largest among them. */
    public ObservationReport withOverlapsAt(List<Double> betas) {
        return new ObservationReport(entries, figures, List.copyOf(betas), againstTemperature);
    }

    /** Plots against T = 1 / beta, and so leaves out beta = 0. */
    public ObservationReport againstTemperature() {
        return new ObservationReport(entries, figures, overlapBetas, true);
    }

    /**
     * Writes the same kinds of file as {@link ResultReport#write}, atomically.
     *
     * @throws org.spindos.model.InputException for another extension, or if a figure or a P(q) that was asked for is not there
     * @throws java.io.UncheckedIOException if writing fails, or if drawing does for lack of fonts
     */
    public void write(Path file) {
        new ReportFile(file)
                .write(
                        figures,
                        ObservationPlots.NAMES,
                        new ObservationPlots(entries, overlapBetas, againstTemperature)::named,
                        plots -> ObservationPage.of(entries, plots));
    }
}
