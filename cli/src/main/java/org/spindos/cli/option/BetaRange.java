package org.spindos.cli.option;

import java.util.List;
import org.spindos.analysis.BetaGrid;
import org.spindos.model.InputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --beta}. */
public record BetaRange(List<Double> values) {
    /** Takes one value, or {@code inf}. */
    public static final class OneOrInfinite implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (text.matches("(?i)\\+?inf(inity)?")) {
                return Double.POSITIVE_INFINITY;
            }
            try {
                List<Double> values = BetaGrid.parse(text);
                if (values.size() == 1) {
                    return values.get(0);
                }
            } catch (InputException malformed) {
                // Its message would offer a range.
            }
            throw new TypeConversionException("expected one number, or inf for the ground states, not '" + text + "'");
        }
    }

    /** Takes values and ranges. */
    public static final class Converter implements ITypeConverter<BetaRange> {
        @Override
        public BetaRange convert(String text) {
            return new BetaRange(Converters.checked(() -> BetaGrid.parse(text)));
        }
    }
}
