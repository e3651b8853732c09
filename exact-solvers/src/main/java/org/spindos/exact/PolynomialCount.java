package org.spindos.exact;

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
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/**
 * Turns a partition polynomial into counts: values at many points modulo each prime, interpolation, and Chinese
 * remaindering. The primes multiply to more than 2^N, which no count exceeds.
 */
final class PolynomialCount {
    private static final Logger LOG = LoggerFactory.getLogger(PolynomialCount.class);

    /** A shorter job is over before the vector code is compiled. */
    private static final double VECTOR_WARM_UP_NANOS = 6e8;

    private static final double INTERPOLATION_NANOS = 0.5;
    private static final double MAX_ARRAY = Integer.MAX_VALUE - 64.0;

    private final Instance instance;
    private final PartitionPolynomial polynomial;
    private final Window window;
    private final int lanes;
    private final Execution execution;
    private final AtomicLong failures = new AtomicLong();

    PolynomialCount(Instance instance, PartitionPolynomial polynomial, Window window, Execution execution) {
        this(instance, polynomial, window, execution, usefulLanes(instance, polynomial, window, execution));
    }

    PolynomialCount(Instance instance, PartitionPolynomial polynomial, Window window, Execution execution, int lanes) {
        this.instance = instance;
        this.polynomial = polynomial;
        this.window = window;
        this.lanes = lanes;
        double affordable = ((double) execution.memory() - sharedBytes(instance, window)) / workerBytes();
        this.execution = execution.withThreads((int) Math.max(1, Math.min(affordable, Reach.cores(execution))));
    }

    /**
     * Refuses a spectrum with too many levels, or one that is out of reach whatever the graph's shape. This spares the
     * search for a good order on huge graphs.
     */
    static void requireHope(Instance instance, Window window, Parameters parameters, Execution execution) {
        requireHope(instance, window, 10.0 * instance.spins(), parameters, execution);
    }

    /** Does the same with a tighter lower bound on {@link PartitionPolynomial#nanos}. */
    static void requireHope(
            Instance instance, Window window, double leastNanos, Parameters parameters, Execution execution) {
        String advice = "count only the lowest levels with --method bucket --levels K, or " + Reach.TRY_SAMPLING;
        if (window.size() > Tallying.MAX_LISTED) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "the weights allow %.1e distinct energies, as real couplings do, and at most 2^20 can be listed; %s",
                    (double) window.size(),
                    advice));
        }
        double nanos = evaluations(instance, window, Residues.widestCell()) * leastNanos;
        Reach.requireAtLeast(
                "the full spectrum of " + instance.spins() + " spins",
                1e-9 * (nanos + assemblyNanos(instance, window)) / Reach.cores(execution),
                sharedBytes(instance, window),
                advice,
                parameters,
                execution);
    }

    double seconds() {
        double nanos = evaluations(instance, window, lanes) * polynomial.nanos(lanes);
        return 1e-9 * (nanos + assemblyNanos(instance, window)) / execution.threads();
    }

    double bytes() {
        return sharedBytes(instance, window) + execution.threads() * workerBytes();
    }

    /** Tells whether a thread's cells fit into one array. */
    boolean isAddressable() {
        return (double) polynomial.cells() * lanes <= MAX_ARRAY;
    }

    /** Returns how many points have been passed over, because a pivot or the value vanished there. */
    long failures() {
        return failures.get();
    }

    ExactCounts run() {
        return run(1 << SmallPrime.BITS);
    }

    ExactCounts run(int primeLimit) {
        long[] primes = ChineseRemainder.enoughPrimes(SmallPrime.below(primeLimit), instance.spins());
        Residues[] memories = new Residues[execution.threads()];
        Arrays.setAll(memories, worker -> Residues.of((int) polynomial.cells(), lanes));
        List<PolynomialValues> values = Arrays.stream(primes)
                .mapToObj(prime -> new PolynomialValues(polynomial, window, new SmallPrime(prime), lanes))
                .toList();
        int batches = values.get(0).batches();
        double assembly = 1e-9 * assemblyNanos(instance, window) / execution.threads() / seconds();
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
        LOG.debug("{} primes, {} points each, {} points passed over", primes.length, window.points(), failures);
        return combine(primes, residues);
    }

    private ExactCounts combine(long[] primes, int[][] residues) {
        ChineseRemainder remainder = new ChineseRemainder(primes);
        BigInteger[] inWindow = new BigInteger[(int) window.size()];
        execution.forEach(inWindow.length, (worker, k) -> inWindow[k] = remainder.combine(p -> residues[p][k]));
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        for (int k = 0; k < inWindow.length; k++) {
            if (inWindow[k].signum() != 0) {
                counts.put(2 * (window.lowest() + (long) k * window.step()) - instance.bound(), inWindow[k]);
            }
        }
        ExactCounts result = new ExactCounts(counts, Optional.empty(), true);
        SumRules.check(instance, result);
        return result;
    }

    private double workerBytes() {
        return 8.0 * (double) polynomial.cells() * lanes + 48.0 * (double) window.size() + 1e6;
    }

    private static int usefulLanes(
            Instance instance, PartitionPolynomial polynomial, Window window, Execution execution) {
        int widest = Residues.widestCell();
        double doubles = (double) polynomial.cells() * widest;
        boolean fits =
                doubles <= MAX_ARRAY && 8 * doubles + sharedBytes(instance, window) < 0.9 * (double) execution.memory();
        return fits && evaluations(instance, window, 1) * polynomial.nanos(1) > VECTOR_WARM_UP_NANOS ? widest : 1;
    }

    private static double primes(Instance instance) {
        return Math.ceil((instance.spins() + 2.0) / (SmallPrime.BITS - 0.01));
    }

    private static double evaluations(Instance instance, Window window, int lanes) {
        return primes(instance) * Math.ceil((double) window.points() / lanes);
    }

    private static double assemblyNanos(Instance instance, Window window) {
        double size = (double) window.size();
        return primes(instance) * size * (INTERPOLATION_NANOS * size + 1000 + 2 * primes(instance));
    }

    /** The values, the residues, the counts and their decimal digits. */
    private static double sharedBytes(Instance instance, Window window) {
        return (double) window.size() * (8 * primes(instance) + 0.5 * instance.spins() + 400);
    }
}
