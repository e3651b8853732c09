package org.spindos.plots.internal;

import java.util.List;

/** What one figure shows, whatever draws it. */
public record Plot(String title, Axis x, Axis y, List<Series> series, boolean diagonal) {
    /** The label and the scale of an axis. */
    public record Axis(String label, boolean logarithmic) {
        static Axis linear(String label) {
            return new Axis(label, false);
        }

        static Axis log(String label) {
            return new Axis(label, true);
        }

        boolean shows(double value) {
            return Double.isFinite(value) && (!logarithmic || value > 0);
        }
    }

    /** A value with its standard error in y. */
    public record Point(double x, double y, double error, boolean trusted) {
        Point(double x, double y) {
            this(x, y, 0, true);
        }
    }

    /** How a series is drawn. */
    public enum Style {
        /** A line in the band of its errors. */
        BAND,
        /** Markers with error bars. */
        MARKS
    }

    /** Series of one colour belong to one result or method. */
    public record Series(String label, int colour, Style style, List<Point> points) {}

    /** Keeps what the axes can show. */
    public Plot {
        series = series.stream()
                .map(one -> new Series(
                        one.label,
                        one.colour,
                        one.style,
                        one.points.stream()
                                .filter(point -> x.shows(point.x) && y.shows(point.y))
                                .toList()))
                .filter(one -> !one.points.isEmpty())
                .toList();
    }

    Plot(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, false);
    }

    public boolean isEmpty() {
        return series.isEmpty();
    }
}
