package org.spindos.exact.internal.beale;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.exact.internal.embedding.SquareTorus;
import org.spindos.exact.internal.modular.ChineseRemainder;
import org.spindos.exact.internal.modular.PrimeField;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SumRules;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** One planned count of a uniform torus: values at roots of unity, a transform, and Chinese remaindering. */
public final class BealePlan implements ExactSolver.Plan {
    private static final int POINTS_PER_TASK = 256;
    private static final double SECONDS_PER_PRODUCT = 1.5e-9;

    private final Instance instance;
    private final int m;
    private final int n;
    private final int sign;
    private final OptionalInt levels;
    private final Execution execution;

    /** The sign is 1 for a ferromagnet, and -1 for an antiferromagnet. */
    public BealePlan(Instance instance, SquareTorus torus, int sign, OptionalInt levels, Execution execution) {
        this.instance = instance;
        // The cost is linear in n and logarithmic in m.
        m = Math.max(torus.width(), torus.height());
        n = Math.min(torus.width(), torus.height());
        this.sign = sign;
        this.levels = levels;
        this.execution = execution;
    }

    @Override
    public String description() {
        return "the closed form of the " + n + " x " + m + (sign > 0 ? " " : " anti") + "ferromagnetic torus";
    }

    @Override
    public double seconds() {
        double primes = instance.spins() / 61.0 + 1;
        double products = primes * points() * (n + 6) * (3 * Math.log(m) / Math.log(2) + 6);
        double remaindering = 4 * primes * primes * instance.spins();
        return SECONDS_PER_PRODUCT * (products + remaindering) / ResourceLimits.cores(execution);
    }

    @Override
    public long bytes() {
        // The residues, the counts, and the counts' decimal digits: each a multiple of N bits for N levels.
        return (long) (0.6 * instance.spins() * instance.spins()) + 400L * points();
    }

    @Override
    public ExactCounts run() {
        long[] primes = ChineseRemainder.enoughPrimes(PrimeField.primesWithRoot(2L * n * points()), instance.spins());
        long[][] residues = new long[primes.length][];
        for (int p = 0; p < primes.length; p++) {
            residues[p] = coefficients(new PrimeField(primes[p]));
            execution.progress().report((p + 1.0) / primes.length);
        }
        ChineseRemainder remainder = new ChineseRemainder(primes);
        BigInteger[] byBrokenPairs = new BigInteger[instance.spins() + 1];
        execution.forEach(
                byBrokenPairs.length, (worker, k) -> byBrokenPairs[k] = remainder.combine(p -> residues[p][k]));

        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        for (int k = 0; k < byBrokenPairs.length; k++) {
            if (byBrokenPairs[k].signum() != 0) {
                counts.put(sign * (4L * k - instance.bound()), byBrokenPairs[k]);
            }
        }
        ExactCounts result = new ExactCounts(counts, Optional.empty(), true);
        SumRules.check(instance, result);
        return result.lowest(levels.orElse(Integer.MAX_VALUE));
    }

    /** Bonds break in pairs, so the polynomial is one of degree N in x^2. */
    private int points() {
        return 2 * Integer.highestOneBit(instance.spins());
    }

    private long[] coefficients(PrimeField field) {
        BealePolynomial polynomial = new BealePolynomial(field, m, n);
        long[] values = new long[points()];
        long root = field.rootOfUnity(2 * values.length);
        execution.forEach(Math.max(1, values.length / POINTS_PER_TASK), (worker, task) -> {
            for (int i = task * POINTS_PER_TASK; i < Math.min(values.length, (task + 1) * POINTS_PER_TASK); i++) {
                values[i] = polynomial.twiceAt(field.power(root, i));
            }
        });
        field.interpolate(values, field.times(root, root));
        long half = field.reciprocal(field.of(2));
        return Arrays.stream(values, 0, instance.spins() + 1)
                .map(twice -> field.value(field.times(twice, half)))
                .toArray();
    }
}
