package org.spindos.exact;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.api.RefusedException;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/**
 * How an enumeration tallies its energies, and at what cost.
 *
 * @param newTally makes one thread's tally
 * @param finish turns the sum of all threads' tallies into the one to report
 * @param nanosPerState the time on one current x86 core, the walk included
 * @param tallyBytes the most that one tally takes
 * @param maxLevels the most levels or bins that can be reported
 */
record Tallying(
        Supplier<Tally> newTally, UnaryOperator<Tally> finish, double nanosPerState, long tallyBytes, long maxLevels) {
    static final int MAX_LISTED = 1 << 20;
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

    private Tallying(Supplier<Tally> newTally, double nanosPerState, long tallyBytes, long maxLevels) {
        this(newTally, UnaryOperator.identity(), nanosPerState, tallyBytes, maxLevels);
    }

    static Tallying choose(Instance instance, OptionalInt levels, Optional<Binning> bins) {
        if (bins.isPresent()) {
            return binned(instance, bins.get());
        }
        long slots = DenseTally.slots(instance);
        long possible = possibleLevels(instance);
        if (slots <= MAX_LISTED) {
            return new Tallying(() -> new DenseTally(instance), DENSE_NANOS, Long.BYTES * slots, possible);
        }
        return levels.isPresent() ? lowest(Math.min(levels.getAsInt(), possible)) : listed(instance, possible);
    }

    long workerBytes() {
        return tallyBytes + GrayWalk.BYTES;
    }

    long sharedBytes() {
        return RESULT_BYTES_PER_LEVEL * maxLevels;
    }

    double resultNanos() {
        return RESULT_NANOS_PER_LEVEL * maxLevels;
    }

    private static Tallying binned(Instance instance, Binning bins) {
        long slots = BinnedTally.slots(instance, bins);
        if (slots > MAX_LISTED) {
            throw new RefusedException("the bin-width " + bins.energyWidth(instance.scale()) + " would make " + slots
                    + " bins, more than " + MAX_LISTED + "; choose a larger one");
        }
        return new Tallying(() -> new BinnedTally(instance, bins), BINNED_NANOS, Long.BYTES * slots, slots);
    }

    private static Tallying lowest(long levels) {
        if (levels > MAX_LOWEST) {
            throw new RefusedException("enumeration lists at most " + MAX_LOWEST + " of the lowest levels");
        }
        long capacity = LowestTally.capacity(levels);
        return new Tallying(
                () -> new LowestTally((int) levels), LOWEST_NANOS, 2 * LevelTable.BYTES_PER_LEVEL * capacity, capacity);
    }

    /** Chooses for the full spectrum of wide weights. The guess at the number of levels affects only the speed. */
    private static Tallying listed(Instance instance, long possible) {
        // Weights whose spread needs no bins have far fewer levels than the limit.
        Supplier<Tally> spilling = () -> new SpillingTally(
                MAX_LISTED,
                () -> new BinnedTally(instance, Binning.automatic(instance).orElseThrow()));
        long listed = Math.min(possible, MAX_LISTED);
        long tableBytes = LevelTable.BYTES_PER_LEVEL * listed;
        double likely =
                Math.min((double) possible, 2 * POPULATED_SPREADS * instance.spread() / instance.levelSpacing());
        if (likely <= LEVELS_IN_CACHE) {
            return new Tallying(spilling, HASHED_NANOS, tableBytes, listed);
        }
        if (likely > 2 * MAX_LISTED) {
            return new Tallying(spilling, BINNED_NANOS, tableBytes, listed);
        }
        long slots = DenseTally.slots(instance);
        if (slots > MAX_DENSE_SLOTS) {
            return new Tallying(spilling, UNCACHED_HASHED_NANOS, tableBytes, listed);
        }
        UnaryOperator<Tally> limit = dense -> {
            Tally limited = spilling.get();
            dense.forEach(limited::add);
            return limited;
        };
        return new Tallying(
                () -> new DenseTally(instance), limit, UNCACHED_DENSE_NANOS, Long.BYTES * slots + tableBytes, listed);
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
        return Math.min(DenseTally.slots(instance), (long) Math.min(combinations, states));
    }
}
