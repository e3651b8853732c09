package org.spindos.tempering;

import java.util.Locale;
import java.util.stream.Collectors;
import org.spindos.api.Budget;
import org.spindos.api.RefusedException;
import org.spindos.model.Binning;
import org.spindos.model.Instance;
import org.spindos.sampling.Calibration;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Spending;

/** Chooses the temperatures, the sweeps between swaps and the length of an epoch, from the budget. */
final class TemperingPlan {
    /** Some seconds on two cores, with +-J couplings. Real ones take about this many times as long. */
    private static final double USUAL_FLIPS = 1e11;

    private static final double REAL_SLOWDOWN = 9;
    /** A replica's step costs as much as this many spins, however few it has. */
    private static final double OVERHEAD_SPINS = 400;

    private static final int USUAL_SWEEPS = 20;
    /** A short run gives up sweeps to keep about this many swaps. */
    private static final double FEW_STEPS = 200;

    private static final int MIN_STEPS = 12;
    private static final double EPOCHS = 100;
    /** With bins, an epoch keeps the energies of all its steps. It also delays a cancellation. */
    private static final int MAX_EPOCH_STEPS = 64;

    private static final double MAX_EPOCH_FLIPS = 1e9;

    /** As the parameter states them. */
    final String betas;

    final int sweeps;
    private final Budget budget;
    private final double flipsPerSweep;
    private final double allSweeps;

    /** Spends a small share of the budget on finding the temperatures, unless they are given. */
    TemperingPlan(RunContext context) {
        Instance instance = context.instance();
        Spending spending = context.spending();
        budget = spending.budget();
        double flips = spending.isTimed()
                ? spending.limit() * Calibration.flipsPerSecond(context, Chains.stratum(context)) / 2
                : spending.limit();
        double perSide = flips / context.sides().size();
        betas = context.parameters()
                .find(ParallelTempering.BETAS)
                .orElseGet(() -> context.sides().stream()
                        .map(side -> Temperatures.textOf(TemperatureSearch.find(context, side, perSide), instance))
                        .collect(Collectors.joining("/")));
        flipsPerSweep = (double) Chains.count(context)
                * context.sides().stream()
                        .map(side -> Temperatures.parse(betas, side, context))
                        .mapToDouble(all -> (double) all.size() * context.flipsPerSweep(all.beta(all.size() - 1)))
                        .sum();
        allSweeps = (flips - (spending.isTimed() ? 0 : spending.spent())) / flipsPerSweep;
        sweeps = context.parameters().find(ParallelTempering.SWEEPS).orElse((int)
                Numerics.clamp(allSweeps / FEW_STEPS, 2, USUAL_SWEEPS));
    }

    /** Returns the flips of a run without a budget. */
    static double usualFlips(RunContext context) {
        double spins = context.instance().spins();
        double quick = USUAL_FLIPS
                * spins
                / (spins + OVERHEAD_SPINS)
                / (Binning.automatic(context.instance()).isPresent() ? REAL_SLOWDOWN : 1);
        // A large instance needs this for a thousand sweeps at each of its temperatures.
        return Math.max(quick, 1000.0 * Chains.count(context) * spins * Math.sqrt(spins));
    }

    /** Returns the steps of an epoch, or refuses a budget that buys too few. */
    int epochLength() {
        if (allSweeps < (double) MIN_STEPS * sweeps) {
            throw RefusedException.ofSmallBudget(String.format(
                    Locale.ROOT,
                    "a budget of %s is too small to temper this instance; give about %.1e flips or more",
                    budget,
                    4.0 * MIN_STEPS * sweeps * flipsPerSweep));
        }
        double epochSweeps = Math.min(allSweeps / EPOCHS, MAX_EPOCH_FLIPS / flipsPerSweep);
        return (int) Numerics.clamp(epochSweeps / sweeps, 1, MAX_EPOCH_STEPS);
    }
}
