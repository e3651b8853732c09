package org.spindos.sampling;

import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Binning;
import org.spindos.model.Instance;

/** Times a back end on an instance, so that a budget in seconds can be planned in flips. It also warms the JVM up. */
public final class Calibration {
    private static final int REPLICAS_PER_THREAD = 1024;
    private static final int SWEEPS = 8;
    /** Compilation shows as a speed that still rises by more than this factor. */
    private static final double SETTLED = 1.15;

    private Calibration() {}

    /** Returns the flips per second, and books those that it spent. After one step, it takes at most about a fifth of the time left. */
    public static double flipsPerSecond(RunContext context, int stratum) {
        Instance instance = context.instance();
        Spending spending = context.spending();
        double budget = spending.budget().seconds().orElseThrow();
        Execution execution = context.execution();
        int size = Math.max(1, Math.min(context.capacity(execution), REPLICAS_PER_THREAD * execution.threads()));
        Step step = Step.of(
                        IntStream.range(0, size).toArray(),
                        Math.sqrt(instance.spins()) / Math.max(1, instance.spread()),
                        UpdateRule.MIXED,
                        SWEEPS)
                .withStrata(stratum)
                .withBlockFlips(context.offeredBlocks().all());
        if (Binning.automatic(instance).isEmpty()) {
            step = step.withHistograms(new int[] {size}).withCosts();
        }
        double window = Numerics.clamp(budget / 200, 0.02, 0.5);
        double speed = 0;
        try (Population population = context.backend().populate(instance, size, 0, execution)) {
            // In a new JVM the first step waits for the compiler, and is a hundred times slower than the second.
            population.advance(step);
            spending.add(context.flipsOf(step));
            double end = spending.seconds() + (budget - spending.seconds()) / 5;
            for (int settled = 0; settled < 2 && (speed == 0 || spending.seconds() < end); ) {
                double start = spending.seconds();
                long before = spending.flips();
                while (spending.flips() == before || spending.seconds() < start + window) {
                    population.advance(step);
                    spending.add(context.flipsOf(step));
                }
                double now = (double) (spending.flips() - before) / (spending.seconds() - start);
                settled = now < SETTLED * speed && now > speed / SETTLED ? settled + 1 : 0;
                speed = Math.max(speed, now);
            }
        }
        return speed;
    }
}
