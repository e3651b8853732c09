package org.spindos.wanglandau;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.Instance;
import org.spindos.sampling.Calibration;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SharedParameters;
import org.spindos.sampling.Side;
import org.spindos.sampling.Spending;

/**
 * Finds the levels at the ends of the spectrum, and states there, by population annealing on the sweep back end. Each repeat has
 * its own share of the replicas, which is resampled on its own, so the repeats stay independent. Nothing is counted here.
 */
final class StartingAnneal {
    /** The most flips that it takes unasked, since no checkpoint covers it. */
    private static final double MAX_FLIPS = 1e11;

    private static final double SHARE_OF_BUDGET = 0.05;
    private static final int MIN_REPLICAS = 8;
    private static final int MIN_SWEEPS = 20;
    private static final int MAX_STEPS = 200;
    private static final int POPULATION_SEEDS = 3;
    private static final int RESAMPLING_SEEDS = 4;

    /** The first beta, times the typical local field. */
    private static final double HOT = 0.3;
    /** The last beta, times the weight that a tenth of all are below. */
    private static final double COLD = 3;

    private final RunContext context;
    private final List<Repeat> repeats;

    StartingAnneal(RunContext context, List<Repeat> repeats) {
        this.context = context;
        this.repeats = repeats;
    }

    /** Returns the flips that the user has set, or that fit the budget. */
    double chooseFlips() {
        Spending spending = context.spending();
        double flips = context.parameters().find(WangLandau.ANNEAL_FLIPS).orElseGet(this::automaticFlips);
        if (spending.budget().flips().isPresent() && flips > spending.limit() / 2) {
            throw RefusedException.ofSmallBudget("a budget of " + spending.budget()
                    + " is too small for this anneal-flips; give twice that or more");
        }
        return flips;
    }

    /** Shows each repeat what its replicas find. With too few flips for a useful anneal, it does nothing. */
    void run(double flips) {
        context.sides().forEach(side -> anneal(side, flips / context.sides().size()));
    }

    private double automaticFlips() {
        // A schedule that names no anneal is from a run that had none.
        if (context.backend().name().equals(SweepBackend.none().name())
                || context.parameters().find(SharedParameters.SCHEDULE).isPresent()) {
            return 0;
        }
        Spending spending = context.spending();
        // Resampling and copying take about as long as the sweeps.
        double perUnit = spending.isTimed() ? Calibration.flipsPerSecond(context, Step.MAX_STRATUM) / 2 : 1;
        return Math.rint(Math.min(MAX_FLIPS, SHARE_OF_BUDGET * spending.limit() * perUnit));
    }

    private void anneal(Side side, double flips) {
        Instance instance = side.of(context.instance());
        double replicaSweeps = flips / repeats.size() / instance.spins();
        if (replicaSweeps < MIN_REPLICAS * MIN_SWEEPS || instance.spread() == 0) {
            return;
        }
        int replicas = (int) Math.min(
                Math.max(MIN_REPLICAS, Math.sqrt(replicaSweeps) / 2),
                (double) context.backend().capacity(instance, context.execution()) / repeats.size());
        if (replicas == 0) {
            return;
        }
        double[] betas = betas(instance, (int) Math.min(MAX_STEPS, replicaSweeps / replicas));
        int sweeps = (int) (replicaSweeps / replicas / betas.length);
        long seed = context.seed(POPULATION_SEEDS, side.sign());
        try (Population population =
                context.backend().populate(instance, replicas * repeats.size(), seed, context.execution())) {
            for (int k = 0; k < betas.length; k++) {
                double cooling = betas[k] - (k == 0 ? 0 : betas[k - 1]);
                int[] parents = resample(population.energies(), replicas, cooling, context.seed(RESAMPLING_SEEDS, k));
                population.advance(Step.of(parents, betas[k], UpdateRule.METROPOLIS, sweeps)
                        .withStrata(Step.MAX_STRATUM));
                for (int r = 0; r < repeats.size(); r++) {
                    show(population, side, r * replicas, replicas, repeats.get(r));
                }
                context.spend((long) parents.length * sweeps * instance.spins());
            }
        }
    }

    private static double[] betas(Instance instance, int steps) {
        long[] weights = LongStream.concat(
                        IntStream.range(0, instance.graph().edgeCount()).mapToLong(instance::coupling),
                        IntStream.range(0, instance.spins()).mapToLong(instance::field))
                .map(Math::abs)
                .filter(weight -> weight > 0)
                .sorted()
                .toArray();
        double last = COLD / (double) weights[weights.length / 10];
        double first = Math.min(last, HOT / (instance.spread() * Math.sqrt(2.0 / instance.spins())));
        return IntStream.range(0, steps)
                .mapToDouble(k -> first * StrictMath.pow(last / first, (k + 1.0) / steps))
                .toArray();
    }

    /** Systematic resampling, which keeps the size of each repeat's share. */
    private static int[] resample(long[] energies, int replicas, double cooling, long key) {
        int[] parents = new int[energies.length];
        for (int start = 0; start < parents.length; start += replicas) {
            long lowest = Arrays.stream(energies, start, start + replicas).min().orElseThrow();
            double[] upTo = Arrays.stream(energies, start, start + replicas)
                    .mapToDouble(energy -> Numerics.decay(cooling * (double) (energy - lowest)))
                    .toArray();
            for (int k = 1; k < replicas; k++) {
                upTo[k] += upTo[k - 1];
            }
            double offset = (double) (Numerics.hash(key, start) >>> 11) * 0x1p-53;
            for (int child = 0, parent = 0; child < replicas; child++) {
                while (parent < replicas - 1 && upTo[parent] < (child + offset) / replicas * upTo[replicas - 1]) {
                    parent++;
                }
                parents[start + child] = start + parent;
            }
        }
        return parents;
    }

    private static void show(Population population, Side side, int start, int replicas, Repeat repeat) {
        long[] energies = population.energies();
        int best = IntStream.range(start, start + replicas)
                .reduce((a, b) -> energies[b] < energies[a] ? b : a)
                .orElseThrow();
        if (repeat.extremes.areExceededBy(side.sign() * energies[best])) {
            repeat.extremes.offer(population.state(best));
        }
        Arrays.stream(energies, start, start + replicas).forEach(energy -> repeat.expect(side.sign() * energy));
    }
}
