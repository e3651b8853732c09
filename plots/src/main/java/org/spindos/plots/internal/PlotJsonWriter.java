package org.spindos.plots.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spindos.formats.internal.TableFiles;

/** Writes the points of plots, with a row for each curve, so that another program can draw them. */
public final class PlotJsonWriter {
    private PlotJsonWriter() {}

    public static void write(List<Map.Entry<String, Plot>> byName, Path file) {
        TableFiles.write(file, "spindos-report", Map.of(), rows -> {
            for (Map.Entry<String, Plot> figure : byName) {
                figure.getValue()
                        .series()
                        .forEach(series -> rows.accept(row(figure.getKey(), figure.getValue(), series)));
            }
        });
    }

    private static Map<String, Object> row(String name, Plot plot, Plot.Series series) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("figure", name);
        row.put("label", series.label());
        row.put("xLabel", plot.x().label());
        row.put("yLabel", plot.y().label());
        row.put("x", series.points().stream().map(Plot.Point::x).toList());
        row.put("y", series.points().stream().map(Plot.Point::y).toList());
        row.put("error", series.points().stream().map(Plot.Point::error).toList());
        row.put("trusted", series.points().stream().map(Plot.Point::trusted).toList());
        return row;
    }
}
