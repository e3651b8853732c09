package org.spindos.exact.internal.plan;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** What every full spectrum obeys, because distinct products of spins are orthogonal over all states. */
public final class SumRules {
    private SumRules() {}

    public static boolean coverAllStates(Instance instance, Map<Long, BigInteger> counts) {
        return moment(counts, 0).equals(BigInteger.ONE.shiftLeft(instance.spins()));
    }

    /** Checks that complete counts sum to 2^N and, unless binned, have mean 0 and variance sum J^2 + sum h^2. */
    public static void check(Instance instance, ExactCounts result) {
        if (!result.complete()) {
            return;
        }
        require(coverAllStates(instance, result.counts()), "sum");
        if (result.binning().isEmpty()) {
            BigInteger variance = LongStream.concat(
                            IntStream.range(0, instance.graph().edgeCount()).mapToLong(instance::coupling),
                            IntStream.range(0, instance.spins()).mapToLong(instance::field))
                    .mapToObj(weight -> BigInteger.valueOf(weight).pow(2))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            require(moment(result.counts(), 1).signum() == 0, "mean");
            require(moment(result.counts(), 2).equals(variance.shiftLeft(instance.spins())), "variance");
        }
    }

    private static BigInteger moment(Map<Long, BigInteger> counts, int power) {
        return counts.entrySet().stream()
                .map(level -> BigInteger.valueOf(level.getKey()).pow(power).multiply(level.getValue()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static void require(boolean holds, String quantity) {
        if (!holds) {
            throw new IllegalStateException("the exact counts have the wrong " + quantity + "; this is a bug");
        }
    }
}
