package org.spindos.plots.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.OverlapBins;
import org.spindos.model.InputException;
import org.spindos.model.Measurement;
import org.spindos.model.internal.Spelling;

/** The figures of a report on thermal averages. */
public final class ObservationPlots {
    private static final String OVERLAPS = "pq";

    private static final List<Average> AVERAGES = List.of(
            new Average("energy", Observable.ENERGY, "Mean energy", "U / N", true),
            new Average("heat", Observable.HEAT_CAPACITY, "Heat capacity", "C / N", true),
            new Average("free-energy", Observable.LN_Z, "Free energy", "\u2212\u03b2F / N = ln Z / N", true),
            new Average("m", Observable.M, "Magnetisation", "<m>", false),
            new Average("abs-m", Observable.ABS_M, "Absolute magnetisation", "<|m|>", false),
            new Average("m2", Observable.M2, "Second moment of the magnetisation", "<m\u00b2>", false),
            new Average("m4", Observable.M4, "Fourth moment of the magnetisation", "<m\u2074>", false),
            new Average("q2", Observable.Q2, "Second moment of the overlap", "<q\u00b2>", false),
            new Average("q4", Observable.Q4, "Fourth moment of the overlap", "<q\u2074>", false),
            new Average("link-overlap", Observable.LINK_OVERLAP, "Link overlap", "q_link", false),
            new Average(
                    "chi-k",
                    Observable.CHI_K,
                    "Susceptibility at the smallest wave vector",
                    "\u03c7(k) = N <|q(k)|\u00b2>",
                    false));

    public static final List<String> NAMES = Stream.concat(AVERAGES.stream().map(Average::name), Stream.of(OVERLAPS))
            .toList();

    /** More curves of P(q) than this hide each other. */
    private static final int USUAL_CURVES = 4;

    /** The averages of an instance of so many spins. */
    public record Entry(String label, Observations observations, int spins) {}

    private record Average(String name, Observable observable, String title, String label, boolean perSpin) {}

    private final List<Entry> entries;
    private final List<Double> overlapBetas;
    private final boolean againstTemperature;

    public ObservationPlots(List<Entry> entries, List<Double> overlapBetas, boolean againstTemperature) {
        this.entries = entries;
        this.overlapBetas = overlapBetas;
        this.againstTemperature = againstTemperature;
        List<Double> measured = entries.stream()
                .flatMap(entry -> withOverlaps(entry).stream())
                .map(row -> row.beta())
                .distinct()
                .sorted()
                .toList();
        for (double beta : overlapBetas) {
            if (!measured.contains(beta + 0.0)) {
                throw new InputException("none of these results has P(q) at beta = " + NumberText.energy(beta)
                        + (measured.isEmpty()
                                ? ""
                                : ", only at "
                                        + String.join(
                                                ", ",
                                                measured.stream()
                                                        .map(NumberText::energy)
                                                        .toList())));
            }
        }
    }

    public Plot named(String name) {
        return name.equals(OVERLAPS)
                ? overlaps()
                : AVERAGES.stream()
                        .filter(average -> average.name.equals(name))
                        .findFirst()
                        .map(this::plot)
                        .orElseThrow(() ->
                                Spelling.unknownName("observables have no figure named '" + name + "'", name, NAMES));
    }

    private Plot plot(Average average) {
        return new Plot(
                average.title,
                Plot.Axis.linear(againstTemperature ? "temperature T" : "inverse temperature \u03b2"),
                Plot.Axis.linear(average.label),
                IntStream.range(0, entries.size())
                        .mapToObj(k -> new Plot.Series(
                                entries.get(k).label(), k, Plot.Style.MARKS, points(entries.get(k), average)))
                        .toList());
    }

    private List<Plot.Point> points(Entry entry, Average average) {
        return entry.observations().rows().stream()
                .flatMap(row -> Stream.ofNullable(row.values().get(average.observable))
                        .map(figure -> point(
                                againstTemperature ? 1 / row.beta() : row.beta(),
                                figure,
                                average.perSpin ? entry.spins() : 1,
                                row)))
                .toList();
    }

    private Plot overlaps() {
        List<Plot.Series> curves = new ArrayList<>();
        for (Entry entry : entries) {
            OverlapBins bins = new OverlapBins(entry.spins());
            for (Observations.AtBeta row : shownOverlaps(entry)) {
                String at = againstTemperature
                        ? "T = " + NumberText.brief(1 / row.beta())
                        : "\u03b2 = " + NumberText.significant(row.beta(), 6);
                curves.add(new Plot.Series(
                        entry.label() + ", " + at,
                        curves.size(),
                        Plot.Style.BAND,
                        IntStream.range(0, row.overlaps().size())
                                .mapToObj(bin ->
                                        point(bins.centre(bin), row.overlaps().get(bin), bins.width(bin), row))
                                .toList()));
            }
        }
        return new Plot(
                "Distribution of the overlap", Plot.Axis.linear("overlap q"), Plot.Axis.linear("density P(q)"), curves);
    }

    private List<Observations.AtBeta> shownOverlaps(Entry entry) {
        List<Observations.AtBeta> rows = withOverlaps(entry);
        if (!overlapBetas.isEmpty()) {
            return rows.stream()
                    .filter(row -> overlapBetas.stream().anyMatch(beta -> beta == row.beta()))
                    .toList();
        }
        int count = Math.min(rows.size(), Math.max(1, USUAL_CURVES / entries.size()));
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> rows.get(k * rows.size() / count - 1))
                .toList();
    }

    private static List<Observations.AtBeta> withOverlaps(Entry entry) {
        return entry.observations().rows().stream()
                .filter(row -> !row.overlaps().isEmpty())
                .toList();
    }

    /** A value without a finite error gets no bar, and is marked. */
    private static Plot.Point point(double x, Measurement figure, double divisor, Observations.AtBeta row) {
        boolean hasError = Double.isFinite(figure.error());
        return new Plot.Point(
                x, figure.value() / divisor, hasError ? figure.error() / divisor : 0, hasError && row.trusted());
    }
}
