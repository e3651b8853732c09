package org.spindos.plots.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Turns a plot into a chart in the style of a journal: white, boxed, and legible without colour vision. */
final class Charts {
    /** Okabe and Ito's palette. */
    private static final List<Color> COLOURS = Stream.of(
                    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x555555)
            .map(Color::new)
            .toList();

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private static final BasicStroke THIN = new BasicStroke(0.8f);
    private static final BasicStroke DASHED =
            new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);
    private static final int MAX_LABEL = 48;
    private static final int MAX_LEGEND = 8;
    /** More crosses than this would merge into a smear. */
    private static final int MAX_CROSSES = 60;

    private final XYPlot canvas = new XYPlot();
    private final LegendItemCollection legend = new LegendItemCollection();
    private int layers;

    private Charts() {}

    static JFreeChart of(Plot plot) {
        return new Charts().draw(plot);
    }

    private JFreeChart draw(Plot plot) {
        canvas.setDomainAxis(ChartAxes.of(plot.x()));
        canvas.setRangeAxis(ChartAxes.of(plot.y()));
        plot.series().forEach(this::add);
        if (plot.series().size() > MAX_LEGEND) {
            legend.add(new LegendItem("and " + (plot.series().size() - MAX_LEGEND) + " more", Color.WHITE));
        }
        if (plot.series().stream().flatMap(series -> series.points().stream()).anyMatch(point -> !point.trusted())) {
            legend.add(new LegendItem("not trusted", null, null, null, cross(), Color.WHITE, THIN, Color.BLACK));
        }
        ChartAxes.frame(canvas, plot.diagonal());
        if (plot.diagonal()) {
            ValueAxis axis = canvas.getDomainAxis();
            canvas.addAnnotation(
                    new XYLineAnnotation(
                            axis.getLowerBound(),
                            axis.getLowerBound(),
                            axis.getUpperBound(),
                            axis.getUpperBound(),
                            DASHED,
                            Color.GRAY),
                    false);
        }
        canvas.setFixedLegendItems(legend);
        canvas.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        canvas.setDomainGridlinesVisible(false);
        canvas.setRangeGridlinesVisible(false);
        canvas.setRangeZeroBaselineVisible(true);
        canvas.setRangeZeroBaselinePaint(Color.LIGHT_GRAY);
        canvas.setOutlinePaint(Color.BLACK);
        canvas.setOutlineStroke(THIN);
        JFreeChart chart = new JFreeChart(plot.title().replaceAll("\\p{C}", "?"), FONT.deriveFont(13f), canvas, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 2, 4, 14));
        chart.getLegend().setItemFont(FONT.deriveFont(11f));
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
        return chart;
    }

    private void add(Plot.Series series) {
        Color colour = COLOURS.get(series.colour() % COLOURS.size());
        Shape marker = marker(series.colour());
        List<Plot.Point> doubtful =
                series.points().stream().filter(point -> !point.trusted()).toList();
        if (series.style() == Plot.Style.BAND && series.points().size() > 1) {
            DeviationRenderer band = new DeviationRenderer(true, false);
            band.setSeriesFillPaint(0, colour);
            band.setAlpha(0.25f);
            layer(series.points(), band, colour, marker);
            band.setSeriesStroke(0, line(series.colour()));
            int every = 1 + doubtful.size() / MAX_CROSSES;
            layer(
                    IntStream.range(0, doubtful.size())
                            .filter(k -> k % every == 0)
                            .mapToObj(doubtful::get)
                            .toList(),
                    marks(false, false),
                    colour,
                    cross());
        } else {
            layer(series.points().stream().filter(Plot.Point::trusted).toList(), marks(true, true), colour, marker);
            layer(doubtful, marks(true, false), colour, cross());
        }
        if (legend.getItemCount() < MAX_LEGEND) {
            String label = shown(series.label());
            legend.add(
                    series.style() == Plot.Style.BAND
                            ? new LegendItem(
                                    label,
                                    null,
                                    null,
                                    null,
                                    new Line2D.Double(-8, 0, 8, 0),
                                    line(series.colour()),
                                    colour)
                            : new LegendItem(label, null, null, null, marker, colour));
        }
    }

    private void layer(List<Plot.Point> points, XYLineAndShapeRenderer renderer, Color colour, Shape marker) {
        YIntervalSeries values = new YIntervalSeries("", false, true);
        points.forEach(point -> values.add(point.x(), point.y(), point.y() - point.error(), point.y() + point.error()));
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(values);
        renderer.setSeriesPaint(0, colour);

        renderer.setSeriesShape(0, marker);
        canvas.setDataset(layers, dataset);
        canvas.setRenderer(layers++, renderer);
    }

    private static XYLineAndShapeRenderer marks(boolean errorBars, boolean filled) {
        XYErrorRenderer marks = new XYErrorRenderer();
        marks.setDrawXError(false);
        marks.setDrawYError(errorBars);
        marks.setErrorStroke(THIN);
        marks.setDefaultShapesFilled(filled);
        return marks;
    }

    /** Results that agree lie on top of each other, so each later one has more gaps. */
    private static BasicStroke line(int colour) {
        float[][] dashes = {{6, 3}, {2, 3}, {6, 3, 1, 3}};
        return new BasicStroke(
                1.3f,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                colour % 4 == 0 ? null : dashes[colour % 4 - 1],
                0);
    }

    private static Shape marker(int colour) {
        return switch (colour % 4) {
            case 0 -> new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6);
            case 1 -> ShapeUtils.createDiamond(3);
            case 2 -> ShapeUtils.createUpTriangle(2.6f);
            default -> new Rectangle2D.Double(-2.2, -2.2, 4.4, 4.4);
        };
    }

    private static Shape cross() {
        Path2D cross = new Path2D.Double(new Line2D.Double(-3, -3, 3, 3));
        cross.append(new Line2D.Double(-3, 3, 3, -3), false);
        return cross;
    }

    /** The end of a long path tells most. XML cannot hold control characters. */
    private static String shown(String label) {
        String text = label.length() > MAX_LABEL ? "..." + label.substring(label.length() - MAX_LABEL) : label;
        return text.replaceAll("\\p{C}", "?");
    }
}
