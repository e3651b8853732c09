package org.spindos.tempering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.sampling.Betas;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;
import org.spindos.sampling.histogram.LadderTemperature;

/**
 * The inverse temperatures of one side, per unit and ascending from 0.
 *
 * @param helpers how many lead up to those that were given. They tie the free energies to beta = 0, and never swap.
 */
record Temperatures(List<Double> betas, int helpers) {
    static final String PAPER = "paper";
    static final int MAX_COUNT = 3000;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,30}(\\.[0-9]{1,30})?([eE][-+]?[0-9]{1,3})?");

    static boolean isValid(String text) {
        return text.equals(PAPER)
                || Arrays.stream(text.split("[,/]", -1))
                        .allMatch(beta -> NUMBER.matcher(beta).matches());
    }

    /** Takes the parameter's text, and adds the temperatures that are to be observed. One list serves both sides. */
    static Temperatures parse(String text, Side side, RunContext context) {
        Instance instance = context.instance();
        String[] lists = text.split("/", -1);
        DoubleStream given = text.equals(PAPER)
                ? ofPaper()
                        .map(temperature -> Betas.limited(
                                1 / temperature / (double) Math.max(1, instance.strongestWeight()), instance))
                : Arrays.stream(lists[side == Side.LOWER ? 0 : lists.length - 1].split(",", -1))
                        .mapToDouble(beta -> Betas.perUnit(Double.parseDouble(beta), instance));
        List<Double> betas = Stream.concat(given.boxed(), context.observer().betas().stream())
                .sorted()
                .distinct()
                .toList();
        double helpers = betas.get(0) == 0 ? 0 : Math.max(1, Math.ceil(betas.get(0) * instance.spread()));
        if (lists.length > 2 || helpers + betas.size() > MAX_COUNT) {
            throw new InputException(
                    lists.length > 2
                            ? "betas takes one list, or two with a slash between them"
                            : "the betas, with those that lead up to them from 0, would be more than " + MAX_COUNT
                                    + "; give fewer, or a smaller first");
        }
        return new Temperatures(
                Stream.concat(
                                IntStream.range(0, (int) helpers).mapToObj(k -> k * betas.get(0) / helpers),
                                betas.stream())
                        .toList(),
                (int) helpers);
    }

    /** Writes betas per unit in the user's energies, with few digits. */
    static String textOf(List<Double> betas, Instance instance) {
        return betas.stream()
                .map(beta -> new BigDecimal(Betas.perEnergy(beta, instance.scale()))
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toString())
                .collect(Collectors.joining(","));
    }

    int size() {
        return betas.size();
    }

    double beta(int index) {
        return betas.get(index);
    }

    LadderTemperature rung(int index) {
        return new LadderTemperature(
                beta(index),
                beta(index) - beta(Math.max(0, index - 1)),
                beta(Math.min(size() - 1, index + 1)) - beta(index));
    }

    /** The paper's grid, in units of the strongest weight. */
    private static DoubleStream ofPaper() {
        return DoubleStream.concat(
                IntStream.range(0, 12).mapToDouble(i -> 0.045 + (0.2 - 0.045) * i / 11),
                IntStream.range(0, 18).mapToDouble(i -> 0.21 + (1.632 - 0.21) * i / 17));
    }
}
