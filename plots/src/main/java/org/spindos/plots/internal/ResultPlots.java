package org.spindos.plots.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.analysis.BetaGrid;
import org.spindos.api.Result;
import org.spindos.model.Comparison;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.Table;
import org.spindos.model.Thermodynamics;
import org.spindos.model.internal.Spelling;

/** The figures of a report, in which each result keeps one colour. */
public final class ResultPlots {
    public static final List<String> NAMES =
            List.of("dos", "lowest", "error", "deviation", "energy", "heat", "entropy", "free-energy", "rho", "reff");

    private static final int LOWEST_LEVELS = 12;
    private static final int BETA_STEPS = 120;
    private static final Plot.Axis ENERGY = Plot.Axis.linear("energy E");
    private static final Plot.Axis LN_COUNT = Plot.Axis.linear("ln \u03a9(E)");
    private static final Plot.Axis BETA = Plot.Axis.linear("inverse temperature \u03b2");

    /** A result, with its comparison if there is a reference for it. */
    public record Entry(String label, Result result, Optional<Comparison> comparison) {}

    private final List<Entry> entries;
    private final List<Double> betas;
    private final IdentityHashMap<Entry, List<Thermodynamics>> averages = new IdentityHashMap<>();

    public ResultPlots(List<Entry> entries, Optional<List<Double>> betas) {
        this.entries = entries;

        this.betas = betas.orElseGet(() -> BetaGrid.untilFrozen(entries.get(0).result(), BETA_STEPS));
    }

    public Plot named(String name) {
        return switch (name) {
            case "dos" ->
                plot(
                        "Density of states",
                        ENERGY,
                        LN_COUNT,
                        Plot.Style.BAND,
                        entry -> levels(entry).map(ResultPlots::point));
            case "lowest" ->
                plot(
                        "The lowest levels",
                        ENERGY,
                        LN_COUNT,
                        Plot.Style.MARKS,
                        entry -> levels(entry).limit(LOWEST_LEVELS).map(ResultPlots::point));
            case "error" ->
                plot(
                        "Standard error",
                        ENERGY,
                        Plot.Axis.log("\u03c3[ln \u03a9(E)]"),
                        Plot.Style.BAND,
                        entry -> levels(entry)
                                .map(level -> new Plot.Point(level.energy(), level.error(), 0, level.trusted())));
            case "deviation" ->
                plot(
                        "Deviation from the reference",
                        ENERGY,
                        Plot.Axis.linear("ln \u03a9 \u2212 ln \u03a9(reference)"),
                        Plot.Style.BAND,
                        ResultPlots::deviations);
            case "energy" -> average("Mean energy", "U / N", Thermodynamics::energy);
            case "heat" -> average("Heat capacity", "C / N", Thermodynamics::heatCapacity);
            case "entropy" -> average("Entropy", "S / N", Thermodynamics::entropy);
            case "free-energy" -> average("Free energy", "\u2212\u03b2F / N = ln Z / N", Thermodynamics::lnZ);
            case "rho" ->
                plot(
                        "Mean square family size",
                        BETA,
                        Plot.Axis.log("\u03c1_t"),
                        Plot.Style.BAND,
                        entry -> diagnostic(entry, "rhoT"));
            case "reff" ->
                plot(
                        "Effective population size",
                        BETA,
                        Plot.Axis.log("R_eff"),
                        Plot.Style.BAND,
                        entry -> diagnostic(entry, "rEff"));
            default -> throw Spelling.unknownName("there is no figure named '" + name + "'", name, NAMES);
        };
    }

    private Plot plot(
            String title, Plot.Axis x, Plot.Axis y, Plot.Style style, Function<Entry, Stream<Plot.Point>> points) {
        return new Plot(
                title,
                x,
                y,
                IntStream.range(0, entries.size())
                        .mapToObj(k -> new Plot.Series(
                                entries.get(k).label(),
                                k,
                                style,
                                points.apply(entries.get(k)).toList()))
                        .toList());
    }

    private Plot average(String title, String label, Function<Thermodynamics, Measurement> figure) {
        return plot(title, BETA, Plot.Axis.linear(label), Plot.Style.BAND, entry -> {
            int spins = entry.result().spins();
            return averages
                    .computeIfAbsent(
                            entry,
                            unused -> betas.stream()
                                    .map(beta ->
                                            Thermodynamics.at(entry.result().dos(), spins, beta))
                                    .toList())
                    .stream()
                    // An average that lacks most of its states means nothing.
                    .filter(point -> !point.restsOnMissing())
                    .map(point -> new Plot.Point(
                            point.beta(),
                            figure.apply(point).value() / spins,
                            figure.apply(point).error() / spins,
                            point.trusted()));
        });
    }

    private static Stream<Level> levels(Entry entry) {
        return entry.result().dos().levels().stream().filter(Level::isKnown);
    }

    private static Plot.Point point(Level level) {
        return new Plot.Point(level.energy(), level.lnCount(), level.error(), level.trusted());
    }

    private static Stream<Plot.Point> deviations(Entry entry) {
        return entry.comparison().stream()
                .flatMap(comparison -> comparison.pairs().stream())
                .filter(pair -> pair.found().isKnown() && pair.reference().isKnown())
                .map(pair -> new Plot.Point(
                        pair.found().energy(),
                        pair.deviation(),
                        Math.hypot(pair.found().error(), pair.reference().error()),
                        pair.found().trusted() && pair.reference().trusted()));
    }

    /** A last step to a very large beta would squeeze all others into the margin, so it is left out. */
    private static Stream<Plot.Point> diagnostic(Entry entry, String column) {
        Table table = entry.result().origin() instanceof Result.Sampled run
                ? run.diagnostics().get("temperatures")
                : null;
        if (table == null
                || !table.columns().containsAll(List.of("beta", column))
                || table.rows().isEmpty()) {
            return Stream.empty();
        }
        double[] betas = table.column("beta");
        double[] values = table.column(column);
        double typical = Arrays.stream(betas).map(Math::abs).sorted().toArray()[betas.length * 9 / 10];
        return IntStream.range(0, betas.length)
                .filter(k -> Math.abs(betas[k]) <= 10 * typical)
                .mapToObj(k -> new Plot.Point(betas[k], values[k]))
                .sorted(Comparator.comparingDouble(Plot.Point::x));
    }
}
