package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spindos.model.internal.Labels;

/** The lists that make reading fast, against plain lists and big numbers. */
class CompactListsTest {
    private final Random random = new Random(1);

    @Test
    void decimalsKeepEveryDigitAndAreFixedPointOnlyWithinTheBound() {
        int fixed = 0;
        for (int trial = 0; trial < 2000; trial++) {
            List<BigDecimal> plain =
                    Stream.generate(this::decimal).limit(1 + random.nextInt(4)).toList();
            DecimalList compact = new DecimalList();
            compact.addAll(plain);

            assertThat(compact).containsExactlyElementsOf(plain);
            Optional<long[]> multiples = compact.fixedPoint(Instance.MAX_BOUND);
            if (multiples.isPresent()) {
                fixed++;
                BigInteger sum = BigInteger.ZERO;
                for (int t = 0; t < plain.size(); t++) {
                    assertThat(compact.lastDecimal().times(multiples.get()[t])).isEqualTo(Rational.of(plain.get(t)));
                    sum = sum.add(BigInteger.valueOf(multiples.get()[t]).abs());
                }
                assertThat(sum).isLessThanOrEqualTo(BigInteger.valueOf(Instance.MAX_BOUND));
            }
        }
        assertThat(fixed).isBetween(200, 1800);
    }

    @Test
    void theGreatestDivisorIsThatOfBigIntegers() {
        for (int trial = 0; trial < 500; trial++) {
            long factor = random.nextInt(50);
            long[] numbers = random.longs(random.nextInt(5), -99, 99)
                    .map(k -> k * factor)
                    .toArray();
            BigInteger expected = BigInteger.ZERO;
            for (long number : numbers) {
                expected = expected.gcd(BigInteger.valueOf(number));
            }

            assertThat(Divisors.greatest(0, numbers)).isEqualTo(expected.longValueExact());
        }
    }

    @Test
    void labelsKeepTheirNumbersWhetherDirectOrHashed() {
        List<String> kinds = List.of("", "", "", "0", "-", "q", "1048", "9999999");
        for (int trial = 0; trial < 20; trial++) {
            List<String> plain = new ArrayList<>();
            Labels labels = new Labels();
            for (int k = 0; k < 300; k++) {
                String label = kinds.get(random.nextInt(1 + trial % kinds.size())) + random.nextInt(1000);
                assertThat(labels.find(label)).isEqualTo(plain.indexOf(label));
                if (!plain.contains(label)) {
                    plain.add(label);
                }
                assertThat(labels.add(label)).isEqualTo(plain.indexOf(label));
            }

            Labels sorted = labels.sorted();
            assertThat(labels.list()).isEqualTo(plain);
            assertThat(labels.numbersIn(sorted))
                    .containsExactly(
                            plain.stream().mapToInt(sorted.list()::indexOf).toArray())
                    .doesNotContain(-1);
        }
    }

    private BigDecimal decimal() {
        BigInteger digits = new BigInteger(random.nextInt(66), random);
        return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(22) - 1);
    }
}
