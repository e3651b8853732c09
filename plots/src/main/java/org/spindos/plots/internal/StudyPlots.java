package org.spindos.plots.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.analysis.StudyFindings;

/** The paper's figures for a study. */
public final class StudyPlots {
    private static final Plot.Axis ENERGY = Plot.Axis.linear("energy E");
    private static final Plot.Axis SIGMA = Plot.Axis.log("\u03c3[ln \u03a9(E)]");
    private static final String SPREAD = "mean \u03c3[ln \u03a9] / ln \u03a9";
    /** Errors above this, and infinite ones, are off the scale. */
    private static final double LARGEST = 10;
    /** They are drawn this far beyond the largest on it. */
    private static final double EDGE = 3;

    private final List<String> methods;
    private final List<StudyFindings.Cell> cells;
    private final Map<String, Map<String, StudyFindings.Cell>> byInstance;

    public StudyPlots(StudyFindings findings) {
        methods = findings.methods();
        cells = findings.cells();
        byInstance = cells.stream()
                .collect(Collectors.groupingBy(
                        StudyFindings.Cell::instance,
                        LinkedHashMap::new,
                        Collectors.toMap(StudyFindings.Cell::method, cell -> cell)));
    }

    public List<Plot> all() {
        List<Plot> plots = new ArrayList<>(List.of(
                scatter("\u0394", StudyFindings.Cell::delta), scatter("error of r10", StudyFindings.Cell::r10Error)));
        List<String> instances = List.copyOf(byInstance.keySet());
        Map<String, Integer> numbers =
                IntStream.range(0, instances.size()).boxed().collect(Collectors.toMap(instances::get, k -> k + 1));
        plots.add(marks(
                "Spread between runs",
                Plot.Axis.linear("instance"),
                SPREAD,
                cell -> numbers.getOrDefault(cell.instance(), 0),
                StudyFindings.Cell::spread));
        plots.add(marks(
                "Spread against hardness",
                Plot.Axis.log("\u03c4, in sweeps"),
                SPREAD,
                this::tau,
                StudyFindings.Cell::spread));
        plots.add(marks(
                "Family size against hardness",
                Plot.Axis.log("\u03c4, in sweeps"),
                "\u03c1_t",
                this::tau,
                StudyFindings.Cell::rhoT));
        instances.stream()
                .map(this::spreadByEnergy)
                .filter(plot -> !plot.isEmpty())
                .forEach(plots::add);
        for (StudyFindings.Cell cell : cells.stream()
                .filter(one -> !one.levels().isEmpty() && one.instance().equals(instances.get(0)))
                .toList()) {
            plots.add(new Plot(
                    "Errors of single runs: " + cell.method(),
                    ENERGY,
                    SIGMA,
                    List.of(
                            curve("between runs", 0, cell, StudyFindings.LevelSpread::sigma),
                            curve("the runs' own", 1, cell, StudyFindings.LevelSpread::error))));
            plots.add(new Plot(
                    "Normalisations: " + cell.method(),
                    ENERGY,
                    SIGMA,
                    List.of(
                            curve("as run", 0, cell, StudyFindings.LevelSpread::sigma),
                            curve("total", 1, cell, StudyFindings.LevelSpread::sigmaTotal),
                            curve("lowest level", 2, cell, StudyFindings.LevelSpread::sigmaLowest),
                            curve("fullest level", 3, cell, StudyFindings.LevelSpread::sigmaPeak),
                            curve("differences", 4, cell, StudyFindings.LevelSpread::sigmaStep))));
        }
        return plots;
    }

    /** Holds the first method against each other, instance by instance. Below the diagonal, the first wins. */
    private Plot scatter(String name, ToDoubleFunction<StudyFindings.Cell> figure) {
        double edge = EDGE
                * cells.stream()
                        .mapToDouble(figure)
                        .filter(error -> error <= LARGEST)
                        .max()
                        .orElse(LARGEST);
        List<Plot.Series> series = IntStream.range(1, methods.size())
                .mapToObj(k -> new Plot.Series(
                        methods.get(k),
                        k,
                        Plot.Style.MARKS,
                        byInstance.values().stream()
                                .filter(row -> row.keySet().containsAll(List.of(methods.get(0), methods.get(k))))
                                .map(row -> {
                                    double x = figure.applyAsDouble(Objects.requireNonNull(row.get(methods.get(k))));
                                    double y = figure.applyAsDouble(Objects.requireNonNull(row.get(methods.get(0))));
                                    return new Plot.Point(
                                            Math.min(x, edge), Math.min(y, edge), 0, x <= LARGEST && y <= LARGEST);
                                })
                                .toList()))
                .toList();
        return new Plot(
                name + " by instance; crosses are off the scale",
                Plot.Axis.log(name + " of the other"),
                Plot.Axis.log(name + " of " + methods.get(0)),
                series,
                true);
    }

    private Plot marks(
            String title,
            Plot.Axis x,
            String y,
            ToDoubleFunction<StudyFindings.Cell> abscissa,
            ToDoubleFunction<StudyFindings.Cell> ordinate) {
        return new Plot(
                title,
                x,
                Plot.Axis.log(y),
                IntStream.range(0, methods.size())
                        .mapToObj(k -> new Plot.Series(
                                methods.get(k),
                                k,
                                Plot.Style.MARKS,
                                cells.stream()
                                        .filter(cell -> cell.method().equals(methods.get(k)))
                                        .map(cell -> new Plot.Point(
                                                abscissa.applyAsDouble(cell), ordinate.applyAsDouble(cell)))
                                        .toList()))
                        .toList());
    }

    private Plot spreadByEnergy(String instance) {
        return new Plot(
                "Spread by energy: " + instance,
                ENERGY,
                SIGMA,
                row(instance)
                        .filter(cell -> !cell.levels().isEmpty())
                        .sorted(Comparator.comparing(cell -> methods.indexOf(cell.method())))
                        .map(cell -> curve(
                                cell.method(), methods.indexOf(cell.method()), cell, StudyFindings.LevelSpread::sigma))
                        .toList());
    }

    private static Plot.Series curve(
            String label, int colour, StudyFindings.Cell cell, ToDoubleFunction<StudyFindings.LevelSpread> figure) {
        // A level that is pinned has no spread but for rounding.
        return new Plot.Series(
                label,
                colour,
                Plot.Style.BAND,
                cell.levels().stream()
                        .filter(level -> figure.applyAsDouble(level) > 1e-10)
                        .map(level -> new Plot.Point(
                                level.energy(), figure.applyAsDouble(level), 0, level.trustedShare() > 0.5))
                        .toList());
    }

    /** Returns the relaxation time of a cell's instance, from whichever method measured it. */
    private double tau(StudyFindings.Cell cell) {
        return row(cell.instance())
                .mapToDouble(StudyFindings.Cell::tau)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private Stream<StudyFindings.Cell> row(String instance) {
        return byInstance.getOrDefault(instance, Map.of()).values().stream();
    }
}
