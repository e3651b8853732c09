package org.spindos.exact.internal.enumeration;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.api.RefusedException;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/**
 * Which kind of {@link StateCounter} an enumeration uses, and what that costs.
 *
 * @param newCounter makes one thread's counter
 * @param finish turns the sum of all threads' counters into the one to report
 * @param nanosPerState the time on one current x86 core, the walk included
 * @param counterBytes the most that one counter takes
 * @param maxLevels the most levels or bins that can be reported
 */
record CountingStrategy(
        Supplier<StateCounter> newCounter,
        UnaryOperator<StateCounter> finish,
        double nanosPerState,
        long counterBytes,
        long maxLevels) {
    private static final int MAX_LOWEST = 1 << 24;
    private static final int MAX_DENSE_SLOTS = 1 << 24;
    private static final int LEVELS_IN_CACHE = 1 << 15;
    /** Nearly all levels lie within this many standard deviations of the mean. */
    private static final int POPULATED_SPREADS = 5;

    private static final double DENSE_NANOS = 1;
    private static final double UNCACHED_DENSE_NANOS = 3;
    private static final double BINNED_NANOS = 2;
    private static final double LOWEST_NANOS = 1;
    private static final double HASHED_NANOS = 3;
    private static final double UNCACHED_HASHED_NANOS = 30;
    private static final double RESULT_NANOS_PER_LEVEL = 2000;

    /** A boxed energy and a BigInteger, in two tree maps. */
    private static final int RESULT_BYTES_PER_LEVEL = 200;

    private CountingStrategy(
            Supplier<StateCounter> newCounter, double nanosPerState, long counterBytes, long maxLevels) {
        this(newCounter, UnaryOperator.identity(), nanosPerState, counterBytes, maxLevels);
    }

    static CountingStrategy choose(Instance instance, OptionalInt levels, Optional<Binning> bins) {
        if (bins.isPresent()) {
            return binned(instance, bins.get());
        }
        long slots = DenseCounter.slots(instance);
        long possible = possibleLevels(instance);
        if (slots <= ResourceLimits.MAX_LISTED) {
            return new CountingStrategy(() -> new DenseCounter(instance), DENSE_NANOS, Long.BYTES * slots, possible);
        }
        return levels.isPresent() ? lowest(Math.min(levels.getAsInt(), possible)) : listed(instance, possible);
    }

    long workerBytes() {
        return counterBytes + GrayWalk.BYTES;
    }

    long sharedBytes() {
        return RESULT_BYTES_PER_LEVEL * maxLevels;
    }

    double resultNanos() {
        return RESULT_NANOS_PER_LEVEL * maxLevels;
    }

    private static CountingStrategy binned(Instance instance, Binning bins) {
        long slots = BinnedCounter.slots(instance, bins);
        if (slots > ResourceLimits.MAX_LISTED) {
            throw new RefusedException("the bin-width " + bins.energyWidth(instance.scale()) + " would make " + slots
                    + " bins, more than " + ResourceLimits.MAX_LISTED + "; choose a larger one");
        }
        return new CountingStrategy(() -> new BinnedCounter(instance, bins), BINNED_NANOS, Long.BYTES * slots, slots);
    }

    private static CountingStrategy lowest(long levels) {
        if (levels > MAX_LOWEST) {
            throw new RefusedException("enumeration lists at most " + MAX_LOWEST + " of the lowest levels");
        }
        long capacity = LowestLevelsCounter.capacity(levels);
        return new CountingStrategy(
                () -> new LowestLevelsCounter((int) levels),
                LOWEST_NANOS,
                2 * HashedCounter.BYTES_PER_LEVEL * capacity,
                capacity);
    }

    /** Chooses for the full spectrum of wide weights. The guess at the number of levels affects only the speed. */
    private static CountingStrategy listed(Instance instance, long possible) {
        // Weights whose spread needs no bins have far fewer levels than the limit.
        Supplier<StateCounter> autoBinning = () -> new AutoBinningCounter(
                ResourceLimits.MAX_LISTED,
                () -> new BinnedCounter(instance, Binning.automatic(instance).orElseThrow()));
        long listed = Math.min(possible, ResourceLimits.MAX_LISTED);
        long tableBytes = HashedCounter.BYTES_PER_LEVEL * listed;
        double likely =
                Math.min((double) possible, 2 * POPULATED_SPREADS * instance.spread() / instance.levelSpacing());
        if (likely <= LEVELS_IN_CACHE) {
            return new CountingStrategy(autoBinning, HASHED_NANOS, tableBytes, listed);
        }
        if (likely > 2 * ResourceLimits.MAX_LISTED) {
            return new CountingStrategy(autoBinning, BINNED_NANOS, tableBytes, listed);
        }
        long slots = DenseCounter.slots(instance);
        if (slots > MAX_DENSE_SLOTS) {
            return new CountingStrategy(autoBinning, UNCACHED_HASHED_NANOS, tableBytes, listed);
        }
        UnaryOperator<StateCounter> limit = dense -> {
            StateCounter limited = autoBinning.get();
            dense.forEach(limited::add);
            return limited;
        };
        return new CountingStrategy(
                () -> new DenseCounter(instance), limit, UNCACHED_DENSE_NANOS, Long.BYTES * slots + tableBytes, listed);
    }

    /** Bounds the number of levels: the energy depends only on how many terms of each magnitude are broken. */
    private static long possibleLevels(Instance instance) {
        double combinations = LongStream.concat(
                        IntStream.range(0, instance.graph().edgeCount()).mapToLong(instance::coupling),
                        IntStream.range(0, instance.spins()).mapToLong(instance::field))
                .filter(weight -> weight != 0)
                .boxed()
                .collect(Collectors.groupingBy(Math::abs, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(terms -> terms + 1.0)
                .reduce(1, (a, b) -> a * b);
        double states = Math.scalb(1.0, GrayWalk.freeSpins(instance));
        return Math.min(DenseCounter.slots(instance), (long) Math.min(combinations, states));
    }
}
