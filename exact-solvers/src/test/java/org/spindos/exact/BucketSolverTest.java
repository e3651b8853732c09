package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Level;

class BucketSolverTest {
    @Test
    void countsBeyondTheRangeOfADoubleAreExact() {
        // Each of n frustrated triangles in a row has 3 ways to break one bond, and 1 to break all three.
        int n = 700;
        InstanceBuilder chain = Instance.builder();
        IntStream.range(0, n)
                .forEach(k -> chain.coupling(2L * k, 2L * k + 1, -1)
                        .coupling(2L * k + 1, 2L * k + 2, -1)
                        .coupling(2L * k, 2L * k + 2, -1));
        BigInteger others = BigInteger.valueOf(3).pow(n - 1);
        Instance instance = chain.build();
        assertThat(new BucketSolver()
                        .plan(instance, OptionalInt.of(2), Parameters.defaults(), Execution.standard())
                        .run()
                        .toDensityOfStates(instance.scale())
                        .levels())
                .containsExactly(
                        Level.exact(-n, others.multiply(BigInteger.valueOf(6))),
                        Level.exact(4 - n, others.multiply(BigInteger.valueOf(2L * n))));
    }
}
