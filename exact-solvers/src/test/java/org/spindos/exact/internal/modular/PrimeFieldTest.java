package org.spindos.exact.internal.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PrimeFieldTest {
    @Test
    void theFieldMultipliesAsBigIntegersDo() {
        long prime = PrimeField.primesWithRoot(24).findFirst().orElseThrow();
        PrimeField field = new PrimeField(prime);
        long[] values = LongStream.concat(LongStream.of(0, 1, prime - 1), new Random(1).longs(60, 0, prime))
                .toArray();
        for (long a : values) {
            for (long b : values) {
                BigInteger product = BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
                assertThat(field.value(field.times(field.of(a), field.of(b))))
                        .isEqualTo(product.mod(BigInteger.valueOf(prime)).longValue());
            }
        }
    }
}
