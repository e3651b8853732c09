package org.spindos.cli.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.spindos.analysis.BetaGrid;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of {@code --beta}. */
public record BetaRange(List<Double> values) {
    /** Takes FROM:TO:STEP, or one value. */
    public static final class Converter implements ITypeConverter<BetaRange> {
        @Override
        public BetaRange convert(String text) {
            String[] parts = text.split(":", -1);
            if ((parts.length != 1 && parts.length != 3)
                    || !Stream.of(parts)
                            .allMatch(part -> part.matches(
                                    "[-+]?([0-9]{1,30}\\.?[0-9]{0,30}|\\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?"))) {
                throw new TypeConversionException(
                        "expected FROM:TO:STEP, such as 0:3:0.1, or one number, not '" + text + "'");
            }
            BigDecimal from = new BigDecimal(parts[0]);
            return parts.length == 1
                    ? new BetaRange(List.of(from.doubleValue()))
                    : new BetaRange(Converters.checked(
                            () -> BetaGrid.of(from, new BigDecimal(parts[1]), new BigDecimal(parts[2]))));
        }
    }
}
