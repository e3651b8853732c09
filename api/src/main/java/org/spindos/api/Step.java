package org.spindos.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * One order to a {@link Population}: copy, then sweep. It does not copy its arrays, which must stay unchanged until
 * the step is done.
 */
public final class Step {
    /** The most replicas that can {@linkplain #withStrata share} their random numbers. */
    public static final int MAX_STRATUM = 512;

    private static final int MAX_COUNTED_WEIGHTS = 6;

    private final int[] parents;
    private final double[] betas;
    private final UpdateRule rule;
    private final int sweeps;
    private final int[] groupEnds;
    private final boolean countsCosts;
    private final int stratum;
    private final SpinBlocks spinBlocks;
    private final int measuringPeriod;

    private Step(
            int[] parents,
            double[] betas,
            UpdateRule rule,
            int sweeps,
            int[] groupEnds,
            boolean countsCosts,
            int stratum,
            SpinBlocks spinBlocks,
            int measuringPeriod) {
        this.parents = parents;
        this.betas = betas;
        this.rule = rule;
        this.sweeps = sweeps;
        this.groupEnds = groupEnds;
        this.countsCosts = countsCosts;
        this.stratum = stratum;
        this.spinBlocks = spinBlocks;
        this.measuringPeriod = measuringPeriod;
    }

    /**
     * Returns a step at one temperature.
     *
     * @param parents for each new replica, the present one that it starts as
     * @param beta the inverse temperature, per unit of the instance's integer energies
     * @param sweeps how often each spin is offered a flip
     */
    public static Step of(int[] parents, double beta, UpdateRule rule, int sweeps) {
        double[] betas = new double[blocks(parents)];
        Arrays.fill(betas, beta);
        return of(parents, betas, rule, sweeps);
    }

    /** Returns a step with an inverse temperature for each {@link Population#BLOCK} of new replicas. */
    public static Step of(int[] parents, double[] betas, UpdateRule rule, int sweeps) {
        if (parents.length == 0 || sweeps < 1 || betas.length != blocks(parents)) {
            throw new IllegalArgumentException("a step needs replicas, sweeps and a beta for each block, not "
                    + parents.length + " replicas, " + sweeps + " sweeps and " + betas.length + " betas");
        }
        for (double beta : betas) {
            if (!(beta >= 0) || Double.isInfinite(beta)) {
                throw new IllegalArgumentException("beta must be finite and at least 0, not " + beta);
            }
        }
        return new Step(parents, betas, rule, sweeps, new int[0], false, 1, SpinBlocks.none(), 1);
    }

    /**
     * Asks for one histogram for each group of consecutive replicas, of their energies after every sweep. Histograms
     * list single levels, so they suit only instances that need no {@link org.spindos.model.Binning}.
     *
     * @param ends the index after each group's last replica, in order; a group may be empty
     */
    public Step withHistograms(int[] ends) {
        boolean ordered = IntStream.range(0, ends.length).allMatch(g -> ends[g] >= (g == 0 ? 0 : ends[g - 1]));
        if (ends.length == 0 || !ordered || ends[ends.length - 1] != parents.length) {
            throw new IllegalArgumentException("the groups must end in order, the last at " + parents.length);
        }
        return new Step(parents, betas, rule, sweeps, ends, countsCosts, stratum, spinBlocks, measuringPeriod);
    }

    /**
     * Also asks each group for a histogram of the energy changes that were offered, accepted or not, leaving out 0. It
     * covers the spins that have at most six couplings and fields, all of them +1 or -1 units.
     */
    public Step withCosts() {
        return new Step(parents, betas, rule, sweeps, groupEnds, true, stratum, spinBlocks, measuringPeriod);
    }

    /**
     * Lets the histograms and the costs cover only one sweep in so many, counted back from the last. Measuring a sweep
     * takes about as long as making it, and tells little where successive sweeps are alike. A back end may ignore this.
     */
    public Step withMeasuringPeriod(int period) {
        if (period < 1) {
            throw new IllegalArgumentException("the measuring period must be at least 1 sweep, not " + period);
        }
        return new Step(parents, betas, rule, sweeps, groupEnds, countsCosts, stratum, spinBlocks, period);
    }

    /**
     * Lets each stratum of this many consecutive replicas share one random number at each site, which is many times
     * faster. Every replica still runs an exact Markov chain, and copies of one parent part as fast, but the replicas of a
     * stratum are not independent. Two that swap temperatures, or form an overlap, must lie in different strata. A back
     * end may ignore this.
     *
     * @param replicas {@link #MAX_STRATUM}, {@link Population#BLOCK}, or 1 for independent replicas
     */
    public Step withStrata(int replicas) {
        if (replicas != 1 && replicas != Population.BLOCK && replicas != MAX_STRATUM) {
            throw new IllegalArgumentException(
                    "a stratum holds 1, " + Population.BLOCK + " or " + MAX_STRATUM + " replicas, not " + replicas);
        }
        return new Step(parents, betas, rule, sweeps, groupEnds, countsCosts, replicas, spinBlocks, measuringPeriod);
    }

    /**
     * Before each sweep, offers each of these blocks one flip of all its spins, under that sweep's rule. The costs and the
     * acceptance still count single flips alone. Only for a back end that {@linkplain SweepBackend#flipsBlocks has the
     * move}.
     */
    public Step withBlockFlips(SpinBlocks offered) {
        return new Step(parents, betas, rule, sweeps, groupEnds, countsCosts, stratum, offered, measuringPeriod);
    }

    /** Returns the blocks that are {@linkplain #withBlockFlips offered a flip}, which may be none. */
    public SpinBlocks blockFlips() {
        return spinBlocks;
    }

    /** Returns how many consecutive replicas may {@linkplain #withStrata share} their random numbers. */
    public int stratum() {
        return stratum;
    }

    /** Tells whether {@link #withCosts} covers a spin. */
    public static boolean countsCostsOf(Instance instance, int spin) {
        Graph graph = instance.graph();
        long largest = Math.abs(instance.field(spin));
        long sum = largest;
        for (int k = 0; k < graph.degree(spin); k++) {
            long weight = Math.abs(instance.coupling(graph.incidentEdge(spin, k)));
            largest = Math.max(largest, weight);
            sum += weight;
        }
        return largest <= 1 && sum <= MAX_COUNTED_WEIGHTS;
    }

    public boolean countsCosts() {
        return countsCosts;
    }

    /** Returns the number of new replicas. */
    public int size() {
        return parents.length;
    }

    public int parent(int replica) {
        return parents[replica];
    }

    /** Returns the inverse temperature of a block of replicas, per unit. */
    public double beta(int block) {
        return betas[block];
    }

    public int sweeps() {
        return sweeps;
    }

    /** Tells whether a sweep, counted from 0, uses the heat-bath rule rather than Metropolis's. */
    public boolean isHeatBath(int sweep) {
        return rule == UpdateRule.HEAT_BATH || (rule == UpdateRule.MIXED && sweep == 0);
    }

    /** Tells whether a sweep, counted from 0, {@linkplain #withMeasuringPeriod enters} the histograms and the costs. */
    public boolean isMeasured(int sweep) {
        return groupEnds.length > 0 && (sweeps - 1 - sweep) % measuringPeriod == 0;
    }

    /** Returns the number of histograms asked for. */
    public int groups() {
        return groupEnds.length;
    }

    /** Returns the index after a group's last replica. */
    public int groupEnd(int group) {
        return groupEnds[group];
    }

    private static int blocks(int[] parents) {
        return (parents.length + Population.BLOCK - 1) / Population.BLOCK;
    }
}
