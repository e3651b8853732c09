package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantisationTest {
    private static Quantisation of(Stream<String> values) {
        return Quantisation.of(
                values.map(BigDecimal::new).collect(Collectors.toCollection(DecimalList::new)), t -> "value " + t);
    }

    @ParameterizedTest
    @CsvSource({
        "0.33 1 2 3, 1/100",
        "0.33 0.67, 1/100",
        "0.333333 1, 1/3",
        "0.30000000000000004, 3/10",
        "0.1 0.2 0.30000000000000004, 1/10",
        "1000001 2000000, 1",
        "0.3333 1.3333 2.3333, 1/3",
        "0.3333 1.3333 2, 1/10000",
        "3e40 5e40 0, 10000000000000000000000000000000000000000"
    })
    void findsTheUnit(String values, String unit) {
        Quantisation found = of(Stream.of(values.split(" ")));
        long divisor = IntStream.range(0, values.split(" ").length)
                .mapToObj(t -> BigInteger.valueOf(found.multiple(t)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        assertThat(found.unit().times(divisor)).hasToString(unit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%.6f", "%g", "%.17g", "%.18e"})
    void recoversPrintedMultiples(String format) {
        Random random = new Random(1);
        for (double unit : new double[] {0.1, 1.0 / 3, 1.0 / 75, 1 / Math.sqrt(128), Math.PI}) {
            long[] multiples = LongStream.concat(LongStream.of(2, 3), random.longs(40, -40, 41))
                    .toArray();
            Quantisation found =
                    of(LongStream.of(multiples).mapToObj(k -> String.format(Locale.ROOT, format, k * unit)));
            // An instance moves this common factor into its unit.
            long factor = found.multiple(0) / 2;
            for (int t = 0; t < multiples.length; t++) {
                assertThat(found.multiple(t)).isEqualTo(factor * multiples[t]);
            }
            assertThat(found.unit().times(factor).doubleValue()).isCloseTo(unit, within(1e-5 * unit));
        }
    }

    /** A correct search fails these 600 trials with a chance of at most 1.2%. */
    @Test
    void keepsGaussianValues() {
        Random random = new Random(2);
        for (int trial = 0; trial < 600; trial++) {
            String format = "%." + (1 + trial % 15) + (trial % 2 == 0 ? "f" : "g");
            List<String> values = Stream.generate(() -> String.format(Locale.ROOT, format, random.nextGaussian()))
                    .limit(1 + random.nextInt(8))
                    .toList();
            Quantisation found = of(values.stream());
            for (int t = 0; t < values.size(); t++) {
                assertThat(found.unit().times(found.multiple(t))).isEqualTo(Rational.of(new BigDecimal(values.get(t))));
            }
        }
    }

    @Test
    void roundsOnlyAsFarAsTheBoundRequires() {
        Random random = new Random(3);
        double[] values =
                DoubleStream.generate(random::nextGaussian).limit(1000).toArray();
        Quantisation found = of(DoubleStream.of(values).mapToObj(Double::toString));
        assertThat(IntStream.range(0, 1000)
                        .mapToLong(t -> Math.abs(found.multiple(t)))
                        .sum())
                .isBetween(Instance.MAX_BOUND / 10, Instance.MAX_BOUND);
    }

    @Test
    void refusesToLoseAWeight() {
        assertThatThrownBy(() -> of(Stream.of("1", "1e-30"))).hasMessageContaining("value 1: 1E-30 is too small");
        assertThatThrownBy(() -> of(Stream.of("1", "2000000000000000001"))).hasMessageContaining("too large");
    }
}
