package org.spindos.cli.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.spindos.analysis.BetaGrid;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --beta}. */
public record BetaRange(List<Double> values) {
    private static final String NUMBER = "[-+]?([0-9]{1,30}\\.?[0-9]{0,30}|\\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?";

    /** Takes one value, or {@code inf}. */
    public static final class OneOrInfinite implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            if (text.matches("(?i)\\+?inf(inity)?")) {
                return Double.POSITIVE_INFINITY;
            }
            if (!text.matches(NUMBER)) {
                throw new TypeConversionException(
                        "expected one number, or inf for the ground states, not '" + text + "'");
            }
            return Double.parseDouble(text);
        }
    }

    /** Takes values and ranges FROM:TO:STEP, with commas between them, and sorts them. */
    public static final class Converter implements ITypeConverter<BetaRange> {
        @Override
        public BetaRange convert(String text) {
            return new BetaRange(Stream.of(text.split(",", -1))
                    .flatMap(item -> values(item.strip(), text).stream())
                    .distinct()
                    .sorted()
                    .toList());
        }

        private static List<Double> values(String item, String text) {
            String[] parts = item.split(":", -1);
            if ((parts.length != 1 && parts.length != 3) || !Stream.of(parts).allMatch(part -> part.matches(NUMBER))) {
                throw new TypeConversionException(
                        "expected FROM:TO:STEP, such as 0:3:0.1, or finite numbers, such as 0.5,1,2, not '" + text
                                + "'");
            }
            BigDecimal from = new BigDecimal(parts[0]);
            return parts.length == 1
                    ? List.of(from.doubleValue())
                    : Converters.checked(() -> BetaGrid.of(from, new BigDecimal(parts[1]), new BigDecimal(parts[2])));
        }
    }
}
