package org.spindos.plots.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.AttributedString;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.spindos.analysis.internal.NumberText;

/** The axes of a chart, with numbers that are the same in every locale. */
final class ChartAxes {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private ChartAxes() {}

    static ValueAxis of(Plot.Axis wanted) {
        ValueAxis axis = wanted.logarithmic() ? new Decades() : linear();
        axis.setLabel(wanted.label().replaceAll("\\p{C}", "?"));
        int mark = wanted.label().indexOf('_');
        if (wanted.label().matches("._\\w+")) {
            AttributedString subscripted = new AttributedString(
                    wanted.label().replace("_", ""),
                    Map.of(TextAttribute.FAMILY, FONT.getFamily(), TextAttribute.SIZE, 14f));
            subscripted.addAttribute(
                    TextAttribute.SUPERSCRIPT,
                    TextAttribute.SUPERSCRIPT_SUB,
                    mark,
                    wanted.label().length() - 1);
            axis.setAttributedLabel(subscripted);
        }
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT.deriveFont(11f));
        axis.setTickMarkInsideLength(4);
        axis.setTickMarkOutsideLength(0);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setAxisLineVisible(false);
        // The library packs labels as tightly as they fit.
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        axis.setLowerMargin(0.03);
        axis.setUpperMargin(0.03);
        return axis;
    }

    /** Makes logarithmic axes span a decade or so at least and others more than a point, and gives both the same range if they are to be compared. */
    static void frame(XYPlot canvas, boolean square) {
        List<ValueAxis> axes = List.of(canvas.getDomainAxis(), canvas.getRangeAxis());
        Range both = Range.combine(canvas.getDataRange(axes.get(0)), canvas.getDataRange(axes.get(1)));
        for (ValueAxis axis : axes) {
            Range range = square ? both : canvas.getDataRange(axis);
            if (axis instanceof Decades && range != null) {
                double high = range.getUpperBound();
                double low = range.getLowerBound() > 0 ? range.getLowerBound() : high * 1e-6;
                double margin = Math.max(Math.pow(high / low, 0.05), Math.sqrt(8 * low / high));
                axis.setRange(low / margin, high * margin);
            } else if (range != null && range.getLength() <= 1e-9 * Math.abs(range.getCentralValue())) {
                double half = Math.max(1, 0.01 * Math.abs(range.getCentralValue()));
                axis.setRange(range.getCentralValue() - half, range.getCentralValue() + half);
            }
        }
    }

    /** The library's own ticks fall between the decades, and lose the lowest. */
    private static final class Decades extends LogAxis {
        private static final long serialVersionUID = 1L;

        Decades() {
            setMinorTickMarksVisible(true);
            setMinorTickMarkInsideLength(2);
            setMinorTickMarkOutsideLength(0);
        }

        @Override
        public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double span = Math.log10(getUpperBound() / getLowerBound());
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(getLowerBound()));
                    power <= Math.log10(getUpperBound());
                    power++) {
                for (int digit = 1; digit <= (span > 8 ? 1 : 9); digit++) {
                    double value = digit * Math.pow(10, power);
                    boolean named = digit == 1
                            ? power % (int) Math.ceil(span / 8) == 0
                            : span < 2 && (digit == 2 || digit == 5);
                    if (getRange().contains(value)) {
                        ticks.add(new NumberTick(
                                named ? TickType.MAJOR : TickType.MINOR,
                                value,
                                named ? new Digits().format(value) : "",
                                anchor,
                                anchor,
                                0));
                    }
                }
            }
            return ticks;
        }
    }

    private static ValueAxis linear() {
        NumberAxis axis = new NumberAxis();
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setAutoRangeMinimumSize(1e-12);
        axis.setNumberFormatOverride(new Digits());

        return axis;
    }

    /** Ticks without the noise of binary fractions. */
    private static final class Digits extends NumberFormat {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
            return format((double) number, out, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("ticks are only written");
        }

        @Override
        public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
            if (!Double.isFinite(number)) {
                return out;
            }
            BigDecimal rounded =
                    new BigDecimal(number).round(new MathContext(10)).stripTrailingZeros();
            boolean plain = number == 0 || (Math.abs(number) > 0.99e-3 && Math.abs(number) < 0.99e6);
            return out.append((plain ? rounded.toPlainString() : NumberText.scientific(rounded, rounded.precision()))
                    .replace('-', '\u2212'));
        }
    }
}
