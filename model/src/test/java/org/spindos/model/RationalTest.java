package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void staysInLowestTerms() {
        assertThat(Rational.of(6, -450)).hasToString("-1/75");
        assertThat(Rational.of(0, -5)).isEqualTo(Rational.ZERO);
        assertThat(Rational.of(new BigDecimal("1.250"))).hasToString("5/4");
        assertThat(Rational.of(new BigDecimal("3e2"))).hasToString("300");
        assertThatThrownBy(() -> Rational.ONE.dividedBy(Rational.ZERO)).isInstanceOf(InputException.class);
    }

    @Test
    void agreesWithDecimalArithmetic() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            BigDecimal x = BigDecimal.valueOf(random.nextLong(), random.nextInt(-3, 25));
            BigDecimal y = BigDecimal.valueOf(random.nextInt() | 1, random.nextInt(-3, 12));
            Rational a = Rational.of(x);
            Rational b = Rational.of(y);
            assertThat(a.plus(b)).isEqualTo(Rational.of(x.add(y)));
            assertThat(a.minus(b)).isEqualTo(Rational.of(x.subtract(y)));
            assertThat(a.times(b)).isEqualTo(Rational.of(x.multiply(y)));
            assertThat(a.times(b).dividedBy(b)).isEqualTo(a);
            assertThat(a.compareTo(b)).isEqualTo(x.compareTo(y));
            assertThat(a.doubleValue()).isEqualTo(Double.parseDouble(x.toString()));
            assertThat(new EnergyScale(b.times(b), a).energy(trial))
                    .isEqualTo(Double.parseDouble(
                            y.pow(2).multiply(BigDecimal.valueOf(trial)).add(x).toString()));
            assertThat(b.doubleValue()).isEqualTo(Double.parseDouble(y.toString()));
        }
    }
}
