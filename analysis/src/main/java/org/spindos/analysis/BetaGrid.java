package org.spindos.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Result;
import org.spindos.model.InputException;
import org.spindos.model.Thermodynamics;

/** Inverse temperatures in equal steps, at which to take {@link Thermodynamics}. */
public final class BetaGrid {
    private static final String NUMBER = "[-+]?([0-9]{1,30}\\.?[0-9]{0,30}|\\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?";
    private static final int MAX_STEPS = 100_000;
    /** The system counts as frozen once U - E0 has fallen to this share of its value at beta = 0. */
    private static final double FROZEN_SHARE = 0.002;

    private BetaGrid() {}

    /**
     * Reads values and ranges FROM:TO:STEP, with commas between them, and sorts them. It steps in decimal arithmetic, so that
     * {@code 0:1:0.1} has 0.3 and ends at 1.
     *
     * @throws InputException if the text is malformed, or a range has steps that do not lead to its end or are more than 100,000
     */
    public static List<Double> parse(String text) {
        return Stream.of(text.split(",", -1))
                .flatMap(item -> values(item.strip(), text).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Double> values(String item, String text) {
        String[] parts = item.split(":", -1);
        if ((parts.length != 1 && parts.length != 3) || !Stream.of(parts).allMatch(part -> part.matches(NUMBER))) {
            throw new InputException(
                    "expected FROM:TO:STEP, such as 0:3:0.1, or finite numbers, such as 0.5,1,2, not '" + text + "'");
        }
        BigDecimal from = new BigDecimal(parts[0]);
        return parts.length == 1
                ? List.of(from.doubleValue())
                : range(from, new BigDecimal(parts[1]), new BigDecimal(parts[2]));
    }

    private static List<Double> range(BigDecimal from, BigDecimal to, BigDecimal step) {
        if (step.signum() <= 0 || to.compareTo(from) < 0) {
            throw new InputException("in FROM:TO:STEP, the step must be positive and TO at least FROM");
        }
        BigDecimal steps = to.subtract(from).divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(MAX_STEPS)) > 0) {
            throw new InputException("the range has more than " + MAX_STEPS + " steps");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(k -> from.add(step.multiply(BigDecimal.valueOf(k))).doubleValue())
                .toList();
    }

    /** Returns about this many round steps from 0 to where the system has frozen. */
    public static List<Double> untilFrozen(Result result, int steps) {
        if (steps < 1) {
            throw new InputException("the number of steps must be at least 1, not " + steps);
        }
        double atZero = meanExcitation(result, 0);
        double last = atZero > 0 ? 1 / atZero : 1;
        while (atZero > 0 && meanExcitation(result, last) > FROZEN_SHARE * atZero) {
            last *= 1.25;
        }
        BigDecimal step = BigDecimal.valueOf(last / steps).round(new MathContext(1));
        return range(BigDecimal.ZERO, BigDecimal.valueOf(last).add(step), step);
    }

    private static double meanExcitation(Result result, double beta) {
        return Thermodynamics.at(result.dos(), result.spins(), beta).energy().value()
                - result.dos().lowest().energy();
    }
}
