package org.spindos.cli;

import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.List;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** The axes of a chart, with numbers that are the same in every locale. */
final class ChartAxes {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private ChartAxes() {}

    static ValueAxis of(Plot.Axis wanted) {
        ValueAxis axis = wanted.logarithmic() ? logarithmic() : linear();
        axis.setLabel(wanted.label());
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT.deriveFont(11f));
        axis.setTickMarkInsideLength(4);
        axis.setTickMarkOutsideLength(0);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setAxisLineVisible(false);
        axis.setLowerMargin(0.03);
        axis.setUpperMargin(0.03);
        return axis;
    }

    /** Fixes logarithmic axes to whole decades, and gives both the same range if they are to be compared. */
    static void frame(XYPlot canvas, boolean square) {
        List<ValueAxis> axes = List.of(canvas.getDomainAxis(), canvas.getRangeAxis());
        Range both = Range.combine(canvas.getDataRange(axes.get(0)), canvas.getDataRange(axes.get(1)));
        for (ValueAxis axis : axes) {
            Range range = square ? both : canvas.getDataRange(axis);
            if (axis instanceof LogAxis log && range != null) {
                double high = Math.floor(Math.log10(range.getUpperBound()) + 0.02) + 1;
                double low =
                        range.getLowerBound() > 0 ? Math.floor(Math.log10(range.getLowerBound()) - 0.02) : high - 6;
                log.setTickUnit(new NumberTickUnit(Math.ceil((high - low) / 8), new Digits(), high - low > 8 ? 1 : 9));
                log.setRange(Math.pow(10, low), Math.pow(10, high));
            }
        }
    }

    private static ValueAxis logarithmic() {
        LogAxis axis = new LogAxis();
        axis.setNumberFormatOverride(new Digits());
        axis.setMinorTickMarksVisible(true);
        axis.setMinorTickMarkInsideLength(2);
        axis.setMinorTickMarkOutsideLength(0);
        return axis;
    }

    private static ValueAxis linear() {
        NumberAxis axis = new NumberAxis();
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setAutoRangeMinimumSize(1e-12);
        axis.setNumberFormatOverride(new Digits());
        // The library packs labels as tightly as they fit.
        axis.setTickLabelInsets(new RectangleInsets(8, 8, 8, 8));
        return axis;
    }

    /** Ticks without the noise of binary fractions. */
    private static final class Digits extends DecimalFormat {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
            if (!Double.isFinite(number)) {
                return out;
            }
            BigDecimal rounded =
                    new BigDecimal(number).round(new MathContext(10)).stripTrailingZeros();
            boolean plain = number == 0 || (Math.abs(number) > 0.99e-3 && Math.abs(number) < 0.99e6);
            return out.append((plain ? rounded.toPlainString() : Figures.scientific(rounded, rounded.precision()))
                    .replace('-', '\u2212'));
        }
    }
}
