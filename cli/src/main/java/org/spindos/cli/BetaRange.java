package org.spindos.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Thermodynamics;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Inverse temperatures in equal steps. */
record BetaRange(List<Double> values) {
    private static final int MAX_VALUES = 100_000;
    /** By default, cooling goes on until only this share of the energy at beta = 0 is left above the lowest level. */
    private static final double LEFT_OVER = 0.002;

    /** Takes FROM:TO:STEP, or one value. */
    static final class Converter implements ITypeConverter<BetaRange> {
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
                    : of(from, new BigDecimal(parts[1]), new BigDecimal(parts[2]));
        }
    }

    /** Returns about this many round steps from 0 to where the system has frozen. */
    static BetaRange until(DensityOfStates dos, int spins, int steps) {
        double depth =
                Thermodynamics.at(dos, spins, 0).energy().value() - dos.lowest().energy();
        double last = depth > 0 ? 1 / depth : 1;
        while (depth > 0
                && Thermodynamics.at(dos, spins, last).energy().value()
                                - dos.lowest().energy()
                        > LEFT_OVER * depth) {
            last *= 1.25;
        }
        BigDecimal step = BigDecimal.valueOf(last / steps).round(new MathContext(1));
        return of(BigDecimal.ZERO, BigDecimal.valueOf(last).add(step), step);
    }

    /** Steps in decimal arithmetic, so that 0:1:0.1 has 0.3 and ends at 1. */
    private static BetaRange of(BigDecimal from, BigDecimal to, BigDecimal step) {
        if (step.signum() <= 0 || to.compareTo(from) < 0) {
            throw new TypeConversionException("in FROM:TO:STEP, the step must be positive and TO at least FROM");
        }
        BigDecimal steps = to.subtract(from).divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(MAX_VALUES)) > 0) {
            throw new TypeConversionException("the range has more than " + MAX_VALUES + " steps");
        }
        return new BetaRange(IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(k -> from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue())
                .toList());
    }
}
