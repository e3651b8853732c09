package org.spindos.exact.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.modular.ChineseRemainder;
import org.spindos.exact.internal.modular.Residues;
import org.spindos.exact.internal.modular.SmallPrime;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.exact.internal.plan.SumRules;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/**
 * Turns a partition polynomial into counts: values at many points modulo each prime, interpolation, and Chinese
 * remaindering. The primes multiply to more than 2^N, which no count exceeds.
 */
public final class PolynomialCount {
    private static final Logger LOG = LoggerFactory.getLogger(PolynomialCount.class);

    /** A shorter job is over before the vector code is compiled. */
    private static final double VECTOR_WARM_UP_NANOS = 6e8;

    private static final double INTERPOLATION_NANOS = 0.5;
    private static final double MAX_ARRAY = Integer.MAX_VALUE - 64.0;

    private final Instance instance;
    private final PartitionPolynomial polynomial;
    private final ExponentRange range;
    private final int lanes;
    private final Execution execution;
    private final AtomicLong failures = new AtomicLong();

    public PolynomialCount(
            Instance instance, PartitionPolynomial polynomial, ExponentRange range, Execution execution) {
        this(instance, polynomial, range, execution, usefulLanes(instance, polynomial, range, execution));
    }

    /** Evaluates at this many points at a time: 1 or {@link Residues#widestCell()}. */
    public PolynomialCount(
            Instance instance, PartitionPolynomial polynomial, ExponentRange range, Execution execution, int lanes) {
        this.instance = instance;
        this.polynomial = polynomial;
        this.range = range;
        this.lanes = lanes;
        double affordable = ((double) execution.memory() - sharedBytes(instance, range)) / workerBytes();
        this.execution =
                execution.withThreads((int) Math.max(1, Math.min(affordable, ResourceLimits.cores(execution))));
    }

    /**
     * Refuses a spectrum with too many levels, or one too costly whatever the graph's shape. This spares the
     * search for a good order on huge graphs.
     */
    public static void requireFeasible(
            Instance instance, ExponentRange range, Parameters parameters, Execution execution) {
        requireFeasible(instance, range, 10.0 * instance.spins(), parameters, execution);
    }

    /** Does the same with a tighter lower bound on {@link PartitionPolynomial#nanos}. */
    public static void requireFeasible(
            Instance instance, ExponentRange range, double leastNanos, Parameters parameters, Execution execution) {
        String advice =
                "count only the lowest levels with --method bucket --levels K, or " + ResourceLimits.TRY_SAMPLING;
        if (range.size() > ResourceLimits.MAX_LISTED) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "the weights allow %.1e distinct energies, as real couplings do, and at most 2^20 can be listed; %s",
                    (double) range.size(),
                    advice));
        }
        double nanos = evaluations(instance, range, Residues.widestCell()) * leastNanos;
        ResourceLimits.requireAtLeast(
                "the full spectrum of " + instance.spins() + " spins",
                1e-9 * (nanos + assemblyNanos(instance, range)) / ResourceLimits.cores(execution),
                sharedBytes(instance, range),
                advice,
                parameters,
                execution);
    }

    public double seconds() {
        double nanos = evaluations(instance, range, lanes) * polynomial.nanos(lanes);
        return 1e-9 * (nanos + assemblyNanos(instance, range)) / execution.threads();
    }

    public double bytes() {
        return sharedBytes(instance, range) + execution.threads() * workerBytes();
    }

    /** Tells whether a thread's cells fit into one array. */
    public boolean isAddressable() {
        return (double) polynomial.cells() * lanes <= MAX_ARRAY;
    }

    /** Returns how many points have been passed over, because a pivot or the value vanished there. */
    public long failures() {
        return failures.get();
    }

    public ExactCounts run() {
        return run(1 << SmallPrime.BITS);
    }

    /** Counts modulo the largest primes below a limit. */
    public ExactCounts run(int primeLimit) {
        long[] primes = ChineseRemainder.enoughPrimes(SmallPrime.below(primeLimit), instance.spins());
        Residues[] memories = new Residues[execution.threads()];
        Arrays.setAll(memories, worker -> Residues.of((int) polynomial.cells(), lanes));
        List<PolynomialValues> values = Arrays.stream(primes)
                .mapToObj(prime -> new PolynomialValues(polynomial, range, new SmallPrime(prime), lanes))
                .toList();
        int batches = values.get(0).batches();
        double assembly = 1e-9 * assemblyNanos(instance, range) / execution.threads() / seconds();
        AtomicLong evaluated = new AtomicLong();
        execution.forEach(Math.multiplyExact(primes.length, batches), (worker, task) -> {
            values.get(task / batches).evaluate(task % batches, memories[worker], execution.cancellation());
            execution
                    .progress()
                    .report((1 - assembly) * (double) evaluated.incrementAndGet() / primes.length / batches);
        });
        int[][] residues = new int[primes.length][];
        AtomicInteger interpolated = new AtomicInteger();
        execution.forEach(primes.length, (worker, p) -> {
            residues[p] = values.get(p).coefficients(memories[worker], execution.cancellation(), failures);
            execution.progress().report(1 - assembly * (1 - (double) interpolated.incrementAndGet() / primes.length));
        });
        LOG.debug("{} primes, {} points each, {} points passed over", primes.length, range.points(), failures);
        return combine(primes, residues);
    }

    private ExactCounts combine(long[] primes, int[][] residues) {
        ChineseRemainder remainder = new ChineseRemainder(primes);
        BigInteger[] byExponent = new BigInteger[(int) range.size()];
        execution.forEach(byExponent.length, (worker, k) -> byExponent[k] = remainder.combine(p -> residues[p][k]));
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        for (int k = 0; k < byExponent.length; k++) {
            if (byExponent[k].signum() != 0) {
                counts.put(2 * (range.lowest() + (long) k * range.step()) - instance.bound(), byExponent[k]);
            }
        }
        ExactCounts result = new ExactCounts(counts, Optional.empty(), true);
        SumRules.check(instance, result);
        return result;
    }

    private double workerBytes() {
        return 8.0 * (double) polynomial.cells() * lanes + 48.0 * (double) range.size() + 1e6;
    }

    private static int usefulLanes(
            Instance instance, PartitionPolynomial polynomial, ExponentRange range, Execution execution) {
        int widest = Residues.widestCell();
        double doubles = (double) polynomial.cells() * widest;
        boolean fits =
                doubles <= MAX_ARRAY && 8 * doubles + sharedBytes(instance, range) < 0.9 * (double) execution.memory();
        return fits && evaluations(instance, range, 1) * polynomial.nanos(1) > VECTOR_WARM_UP_NANOS ? widest : 1;
    }

    private static double primes(Instance instance) {
        return Math.ceil((instance.spins() + 2.0) / (SmallPrime.BITS - 0.01));
    }

    private static double evaluations(Instance instance, ExponentRange range, int lanes) {
        return primes(instance) * Math.ceil((double) range.points() / lanes);
    }

    private static double assemblyNanos(Instance instance, ExponentRange range) {
        double size = (double) range.size();
        return primes(instance) * size * (INTERPOLATION_NANOS * size + 1000 + 2 * primes(instance));
    }

    /** The values, the residues, the counts and their decimal digits. */
    private static double sharedBytes(Instance instance, ExponentRange range) {
        return (double) range.size() * (8 * primes(instance) + 0.5 * instance.spins() + 400);
    }
}
