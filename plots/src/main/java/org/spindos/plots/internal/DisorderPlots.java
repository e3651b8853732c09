package org.spindos.plots.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.spindos.analysis.DisorderAverage;
import org.spindos.model.Measurement;

/** A study's disorder averages against temperature, with a curve for each group of instances. Curves cross at a transition. */
public final class DisorderPlots {
    private static final double TRUSTED_SHARE = 0.9;

    private DisorderPlots() {}

    public static List<Plot> of(List<DisorderAverage> averages) {
        boolean oneMethod =
                averages.stream().map(DisorderAverage::method).distinct().count() == 1;
        Map<String, List<DisorderAverage>> curves = averages.stream()
                .collect(Collectors.groupingBy(
                        one -> oneMethod ? one.group() : one.group() + ", " + one.method(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return List.of(
                plot("Correlation length", "\u03be / L", curves, DisorderAverage::xiOverL),
                plot("Binder ratio", "U4 = [q\u2074] / [q\u00b2]\u00b2", curves, DisorderAverage::u4));
    }

    private static Plot plot(
            String title,
            String label,
            Map<String, List<DisorderAverage>> curves,
            Function<DisorderAverage, Optional<Measurement>> figure) {
        List<Plot.Series> series = new ArrayList<>();
        curves.forEach((name, rows) -> series.add(new Plot.Series(
                name,
                series.size(),
                Plot.Style.BAND,
                rows.stream()
                        .flatMap(row -> figure.apply(row).map(value -> point(row, value)).stream())
                        .sorted(Comparator.comparingDouble(Plot.Point::x))
                        .toList())));
        return new Plot(title, Plot.Axis.linear("temperature T"), Plot.Axis.linear(label), series);
    }

    private static Plot.Point point(DisorderAverage row, Measurement figure) {
        boolean hasError = Double.isFinite(figure.error());
        return new Plot.Point(
                1 / row.beta(),
                figure.value(),
                hasError ? figure.error() : 0,
                hasError && row.trustedShare() >= TRUSTED_SHARE);
    }
}
