package org.spindos.runtime;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.spindos.api.DeviceException;
import org.spindos.api.Execution;
import org.spindos.api.NominalSpeed;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/** Takes the same few steps of a job's own instance on a device and on the processor, and compares their times and bits. */
final class SpeedTrial {
    private static final int SWEEPS = 8;
    /** A larger population is timed on a part that takes the processor about this long, which still fills a GPU. */
    private static final double STEP_NANOS = 2e7;

    private static final long MAX_NANOS = 200_000_000;
    /** Both sides compile as they go, so each is timed until so many steps in a row have gained less than a tenth. */
    private static final int SETTLED_STEPS = 3;

    private static final double GAIN = 0.9;

    private final Instance instance;
    private final SpinBlocks blocks;
    private final int size;
    private final Execution execution;

    /** Trials of one shape would give about the same times. All but the threads are binary orders of magnitude. */
    record Shape(int spins, int edges, int weight, int blocks, int replicas, int threads) {}

    /** The time of the fastest step, and what the first step gave. */
    private record Timing(long nanos, Outcome outcome, int energiesHash) {}

    SpeedTrial(Instance instance, SpinBlocks blocks, int population, Execution execution) {
        this.instance = instance;
        this.blocks = blocks;
        this.execution = execution;
        double perThread = STEP_NANOS / (NominalSpeed.nanosPerFlip(instance) * instance.spins() * SWEEPS);
        size = (int) Math.min(population, Math.max(Step.MAX_STRATUM, perThread) * execution.threads());
    }

    Shape shape() {
        return new Shape(
                digits(instance.spins()),
                digits(instance.graph().edgeCount()),
                digits(instance.strongestWeight()),
                digits(blocks.count()),
                digits(size),
                execution.threads());
    }

    /**
     * Returns how many times faster the device is.
     *
     * @param clock gives nanoseconds
     * @throws DeviceException if it fails, or gives other numbers than the processor
     */
    double speedup(SweepBackend device, SweepBackend processor, LongSupplier clock) {
        Step step = step();
        Timing tested = time(device, step, clock);
        Timing reference = time(processor, step, clock);
        if (!tested.outcome().equals(reference.outcome()) || tested.energiesHash() != reference.energiesHash()) {
            throw new DeviceException(
                    DeviceException.Kind.WRONG_NUMBERS,
                    "the device of '" + device.name()
                            + "' computes wrong numbers: a trial step does not give those of '" + processor.name()
                            + "'");
        }
        return (double) reference.nanos() / (double) Math.max(1, tested.nanos());
    }

    private Step step() {
        double beta = Math.sqrt(instance.spins()) / Math.max(1, instance.spread());
        Step step = Step.of(IntStream.range(0, size).toArray(), beta, UpdateRule.MIXED, SWEEPS)
                .withStrata(Step.MAX_STRATUM)
                .withBlockFlips(blocks);
        return Binning.automatic(instance).isEmpty()
                ? step.withHistograms(new int[] {size}).withCosts()
                : step;
    }

    private Timing time(SweepBackend backend, Step step, LongSupplier clock) {
        try (Population population = backend.populate(instance, size, 0, execution)) {
            Outcome first = population.advance(step);
            int energiesHash = Arrays.hashCode(population.energies());
            long fastest = Long.MAX_VALUE;
            long spent = 0;
            for (int settled = 0; settled < SETTLED_STEPS && spent < MAX_NANOS; ) {
                long start = clock.getAsLong();
                population.advance(step);
                long nanos = clock.getAsLong() - start;
                settled = (double) nanos < GAIN * (double) fastest ? 0 : settled + 1;
                fastest = Math.min(fastest, nanos);
                spent += nanos;
            }
            return new Timing(fastest, first, energiesHash);
        }
    }

    private static int digits(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
