package org.spindos.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spindos.api.Result;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/**
 * Holds an annealer's samples against a density of states: their effective inverse temperature, whether they have a
 * Boltzmann distribution, and whether all ground states come equally often. The samples count as independent, and only
 * those at trusted levels enter the fit. Every error includes that of the density of states. Immutable.
 */
public final class BoltzmannAnalysis {
    /** The inverse of a beta within fewer errors of 0 has no meaningful error. */
    private static final int MIN_ERRORS_FROM_ZERO = 5;

    /** The effective energies of bins depend on beta only in second order, so a few rounds settle both. */
    private static final int ROUNDS_WITH_BINS = 4;

    /** Keeps Boltzmann factors within a bin finite. */
    private static final double MAX_EXPONENT = 30;

    private final DensityOfStates dos;
    private final SampleCounts counts;
    private final BoltzmannFit fit;
    private final Optional<GoodnessOfFit> goodnessOfFit;
    private final Optional<SimulatedFit> simulatedFit;
    private final Fairness.Attempt fairness;

    /** The samples at one level, and how many the fitted distribution expects there. */
    public record LevelCount(double energy, long samples, double expected) {}

    /**
     * The inverse temperature that two levels alone give: ln(n_a Omega_b / (n_b Omega_a)) / (E_b - E_a).
     *
     * @param neighbours whether no level between them has enough samples to enter a pair
     */
    public record LevelPair(Level lower, Level upper, Measurement beta, boolean neighbours) {}

    private BoltzmannAnalysis(
            Instance instance, Result result, List<Readout> reads, Optional<BigInteger> groundStates) {
        if (TableResults.isTable(result)
                ? result.spins() != instance.spins()
                : !result.fingerprint().equals(instance.fingerprint())) {
            throw new InputException("the density of states is that of another instance, or of the other sign");
        }
        dos = result.dos();
        LevelEnergies levels = new LevelEnergies(instance, result, reads);
        counts = new SampleCounts(instance, result, reads, levels);
        fit = dos.binWidth().isPresent() ? fitToBins(dos, counts) : new BoltzmannFit(dos, counts.fitted);
        fairness = Fairness.of(instance, result, reads, groundStates, levels);
        goodnessOfFit = fit.test();
        simulatedFit = fit.simulatedTest();
    }

    private static BoltzmannFit fitToBins(DensityOfStates dos, SampleCounts counts) {
        double limit = MAX_EXPONENT / dos.binWidth().orElseThrow();
        BoltzmannFit fit = new BoltzmannFit(dos, counts.fitted, counts.effectiveEnergies(0));
        for (int round = 1; round < ROUNDS_WITH_BINS && Double.isFinite(fit.beta.value()); round++) {
            double beta = Math.max(-limit, Math.min(limit, fit.beta.value()));
            fit = new BoltzmannFit(dos, counts.fitted, counts.effectiveEnergies(beta));
        }
        return fit;
    }

    /**
     * Analyses samples of an instance, with the number of ground states that the result gives.
     *
     * @throws InputException if the samples or the result cannot be the instance's, or no sample lies at a trusted level
     */
    public static BoltzmannAnalysis of(Instance instance, Result result, List<Readout> reads) {
        return new BoltzmannAnalysis(instance, result, reads, Optional.empty());
    }

    /** Does the same with a known number of ground states, which counts both s and -s. */
    public static BoltzmannAnalysis of(Instance instance, Result result, List<Readout> reads, BigInteger groundStates) {
        return new BoltzmannAnalysis(instance, result, reads, Optional.of(groundStates));
    }

    public long samples() {
        return counts.total();
    }

    /** Returns how many samples lie at trusted levels, and so enter the fit. */
    public long fittedSamples() {
        return Arrays.stream(counts.fitted).sum();
    }

    /**
     * Returns the inverse temperature of maximum likelihood. It is infinite if all samples lie at the lowest or the highest
     * trusted level, and NaN if only one level is trusted.
     */
    public Measurement beta() {
        return fit.beta;
    }

    /** Returns a lower bound on beta with 95% confidence, if all samples lie at the lowest trusted level. */
    public OptionalDouble betaLowerBound() {
        return fit.beta.value() == Double.POSITIVE_INFINITY
                ? OptionalDouble.of(fit.lowerBound())
                : OptionalDouble.empty();
    }

    /** Returns 1 / beta, if beta is finite and more than five errors above 0. */
    public Optional<Measurement> temperature() {
        double beta = fit.beta.value();
        return Double.isFinite(beta) && beta > MIN_ERRORS_FROM_ZERO * fit.beta.error()
                ? Optional.of(new Measurement(1 / beta, fit.beta.error() / beta / beta))
                : Optional.empty();
    }

    /** Returns the chi-square test of the fitted distribution, unless the samples fill fewer than three levels. */
    public Optional<GoodnessOfFit> goodnessOfFit() {
        return goodnessOfFit;
    }

    /** Returns the test that also covers levels with few samples, unless beta is infinite or fewer than three levels count. */
    public Optional<SimulatedFit> simulatedFit() {
        return simulatedFit;
    }

    /** Tells whether either test rejects the fitted distribution. That happens to a faithful sampler about 2 times in 1,000. */
    public boolean fitRejected() {
        return goodnessOfFit.filter(GoodnessOfFit::rejected).isPresent()
                || simulatedFit.filter(SimulatedFit::rejected).isPresent();
    }

    /** Returns the test of the ground states, if it can be made. */
    public Optional<Fairness> fairness() {
        return fairness.test();
    }

    /** Says why there is no test of the ground states, if there is none. */
    public Optional<String> whyFairnessIsUntested() {
        return fairness.test().isPresent() ? Optional.empty() : Optional.of(fairness.obstacle());
    }

    /** Returns the trusted levels that have a sample or expect one, from the lowest up. */
    public List<LevelCount> levels() {
        return IntStream.range(0, fit.expected.length)
                .filter(k -> counts.fitted[k] > 0 || fit.expected[k] >= 1)
                .mapToObj(k -> new LevelCount(dos.levels().get(k).energy(), counts.fitted[k], fit.expected[k]))
                .toList();
    }

    /** Returns every pair of trusted levels that have ten samples or more each. */
    public List<LevelPair> pairs() {
        return fit.pairs();
    }

    /** Returns what a user must know before relying on the figures, apart from the result's own warnings. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(counts.warnings);
        if (dos.binWidth().orElse(0) * Math.abs(fit.beta.value()) > 1) {
            warnings.add(
                    "the bins are wider than the temperature, which makes the errors too small and the test too strict; make the density of states with a smaller -p bin-width");
        }
        return warnings;
    }
}
