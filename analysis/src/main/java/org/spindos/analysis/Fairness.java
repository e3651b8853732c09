package org.spindos.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.api.SingleLevels;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.model.Table;

/**
 * Tests whether all ground states come equally often. Any bias makes two samples equal more often than 1 in g, so the
 * number of equal pairs is the statistic. It is Pearson's over the g states, and works too when most are never seen.
 *
 * @param energy that of the ground states
 * @param samples those at that energy
 * @param distinct the different ground states among them
 * @param states g; for an estimated count, the least that its error allows
 * @param estimated whether g comes from an estimate
 * @param pairs the pairs of samples that are the same state
 * @param pValue the probability of so many equal pairs or more, if the sampling is fair
 */
public record Fairness(
        double energy, long samples, int distinct, double states, boolean estimated, double pairs, double pValue) {
    /** An estimate of ln g is lowered by this many errors, in the sampler's favour. */
    private static final double ERRORS_SUBTRACTED = 3;
    /** From this many expected pairs on, Pearson's statistic has its asymptotic distribution. */
    private static final double MANY_PAIRS = 1000;
    /** Among this many states, fewer pairs than that are rare, independent events. */
    private static final double MANY_STATES = 1e5;

    private static final int SIMULATIONS = 20_000;

    /** The test, or else why there is none. */
    record Attempt(Optional<Fairness> test, String obstacle) {}

    static Attempt of(
            Instance instance, Result result, List<Readout> reads, Optional<BigInteger> given, LevelEnergies levels) {
        Optional<Level> single = lowestSingleLevel(result);
        Level lowest = single.orElse(result.dos().lowest());
        if (given.filter(count -> count.signum() <= 0).isPresent()) {
            throw new InputException("--ground-states must be at least 1");
        }
        if (reads.stream().anyMatch(read -> read.state().isEmpty())) {
            return new Attempt(Optional.empty(), "the file has energies but no states");
        }
        List<Readout> seen =
                reads.stream().filter(read -> read.occurrences() > 0).toList();
        double best = seen.stream()
                .mapToDouble(read -> instance.energy(read.state().orElseThrow()))
                .min()
                .orElseThrow();
        boolean binned = result.dos().binWidth().isPresent();
        double known = result.origin() instanceof Result.Sampled run
                ? run.lowestEnergy()
                : result.origin() instanceof Result.Merged runs
                        ? runs.lowestEnergy()
                        : (binned || levels.listed(best) == lowest.energy()) ? best : lowest.energy();
        boolean countsGroundStates = (!binned || single.isPresent()) && best >= known;
        if (given.isEmpty() && !(countsGroundStates && lowest.trusted() && TableResults.isNormalised(result))) {
            return new Attempt(
                    Optional.empty(), "the result has no trusted count of the ground states; pass --ground-states");
        }
        double ground = Math.min(best, known);
        Map<State, Long> occurrences = seen.stream()
                .filter(read -> instance.energy(read.state().orElseThrow()) == ground)
                .collect(Collectors.groupingBy(
                        read -> read.state().orElseThrow(), Collectors.summingLong(Readout::occurrences)));
        Optional<Double> exact = given.or(lowest::count).map(BigInteger::doubleValue);
        if (exact.filter(count -> count < occurrences.size()).isPresent()) {
            throw new InputException(
                    "the samples have " + occurrences.size() + " different ground states, more than the "
                            + NumberText.energy(exact.get()) + " that there should be");
        }
        double least = Math.exp(lowest.lnCount() - ERRORS_SUBTRACTED * lowest.error());
        // A table without errors may still be an estimate, and 2.01 must not become 3.
        double states = exact.orElse(Math.max(
                occurrences.size(), TableResults.isTable(result) ? Math.rint(least) : Math.ceil(least - 1e-6)));
        if (states == 1
                || occurrences.values().stream().mapToLong(Long::longValue).sum() < 2) {
            return new Attempt(
                    Optional.empty(),
                    states == 1 ? "there is one ground state" : "fewer than two samples are ground states");
        }
        return new Attempt(
                Optional.of(test(ground, occurrences.values(), Math.min(states, 1e300), exact.isEmpty())), "");
    }

    /** Returns the ground level that a run has counted beside its bins. */
    private static Optional<Level> lowestSingleLevel(Result result) {
        if (result.origin() instanceof Result.Merged runs) {
            return singleLevelAt(runs.lowestEnergy(), runs.diagnostics());
        }
        return result.origin() instanceof Result.Sampled run
                ? singleLevelAt(run.lowestEnergy(), run.diagnostics())
                : Optional.empty();
    }

    private static Optional<Level> singleLevelAt(double energy, Map<String, Table> diagnostics) {
        return SingleLevels.of(diagnostics).stream().findFirst().filter(level -> level.energy() == energy);
    }

    static Fairness test(double energy, Collection<Long> counts, double states, boolean estimated) {
        long samples = counts.stream().mapToLong(Long::longValue).sum();
        double pairs = counts.stream().mapToDouble(Fairness::pairsAmong).sum();
        double expected = pairsAmong(samples) / states;
        double pValue;
        if (expected >= MANY_PAIRS) {
            double pearson = states * (2 * pairs / (double) samples + 1) - (double) samples;
            pValue = ChiSquaredDistribution.of(states - 1).survivalProbability(pearson);
        } else if (states > MANY_STATES) {
            pValue = PoissonDistribution.of(expected).survivalProbability((int) pairs - 1);
        } else {
            pValue = simulate((int) samples, (int) states, pairs);
        }
        return new Fairness(energy, samples, counts.size(), states, estimated, pairs, pValue);
    }

    /** Tells whether p is below 0.001. */
    public boolean rejected() {
        return pValue < GoodnessOfFit.SIGNIFICANCE;
    }

    /** Returns the mean number of equal pairs under fair sampling. Below 1, the test has little power. */
    public double expectedPairs() {
        return pairsAmong(samples) / states;
    }

    private static double pairsAmong(long count) {
        return (double) count * (double) (count - 1) / 2;
    }

    /** Seeded, so that the same samples always get the same verdict. */
    private static double simulate(int samples, int states, double pairs) {
        SplittableRandom random = new SplittableRandom(0);
        int[] counts = new int[states];
        int asMany = 0;
        for (int trial = 0; trial < SIMULATIONS; trial++) {
            Arrays.fill(counts, 0);
            double found = 0;
            for (int k = 0; k < samples; k++) {
                found += counts[random.nextInt(states)]++;
            }
            asMany += found >= pairs ? 1 : 0;
        }
        return (asMany + 1.0) / (SIMULATIONS + 1);
    }
}
