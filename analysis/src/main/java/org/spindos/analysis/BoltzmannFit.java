package org.spindos.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/**
 * The inverse temperature that best explains how samples spread over the trusted levels, by maximum likelihood. The samples
 * count as independent. Every error includes that of the density of states.
 */
final class BoltzmannFit {
    /** A level enters a pair with at least this many samples. */
    private static final int MIN_COUNT = 10;
    /** A one-sided bound has 95% confidence. */
    private static final double BOUND_CHANCE = 0.05;

    /** Infinite if all samples lie at one end, and NaN if only one level is trusted. */
    final Measurement beta;

    final double[] expected;
    private final DensityOfStates dos;
    private final double[] energies;
    private final long[] counts;
    private final int[] trusted;
    private final double samples;

    BoltzmannFit(DensityOfStates dos, long[] counts) {
        this(dos, counts, dos.levels().stream().mapToDouble(Level::energy).toArray());
    }

    /** Gives each level the Boltzmann factor of another energy than it is listed with. */
    BoltzmannFit(DensityOfStates dos, long[] counts, double[] energies) {
        this.energies = energies;
        this.dos = dos;
        this.counts = counts;
        trusted = IntStream.range(0, counts.length)
                .filter(k -> dos.levels().get(k).trusted())
                .toArray();
        samples = (double) Arrays.stream(counts).sum();
        boolean allLowest = (double) counts[trusted[0]] == samples;
        boolean allHighest = (double) counts[trusted[trusted.length - 1]] == samples;
        if (allLowest || allHighest) {
            beta = new Measurement(
                    allLowest && allHighest
                            ? Double.NaN
                            : allLowest ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY,
                    0);
            expected = Arrays.stream(counts).asDoubleStream().toArray();
            return;
        }
        double mean = average(
                Arrays.stream(counts)
                        .mapToDouble(count -> (double) count / samples)
                        .toArray(),
                this::excitation);
        double best = solve(trial -> mean - average(shares(trial), this::excitation));
        double[] shares = shares(best);
        double variance = average(shares, k -> Math.pow(excitation(k) - mean, 2));
        double systematic = dos.errorOf(k -> shares[k] * (excitation(k) - mean) / variance);
        beta = new Measurement(best, Math.sqrt(1 / (samples * variance) + systematic * systematic));
        expected = Arrays.stream(shares).map(share -> share * samples).toArray();
    }

    /** Returns the least beta at which all samples could well lie at the lowest level. */
    double lowerBound() {
        return solve(trial -> samples * Math.log(shares(trial)[trusted[0]]) - Math.log(BOUND_CHANCE));
    }

    Optional<GoodnessOfFit> test() {
        return GoodnessOfFit.of(dos, counts, expected);
    }

    Optional<SimulatedFit> simulatedTest() {
        return Double.isFinite(beta.value()) ? SimulatedFit.of(dos, counts, expected) : Optional.empty();
    }

    List<BoltzmannAnalysis.LevelPair> pairs() {
        int[] filled =
                Arrays.stream(trusted).filter(k -> counts[k] >= MIN_COUNT).toArray();
        List<BoltzmannAnalysis.LevelPair> pairs = new ArrayList<>();
        for (int a = 0; a < filled.length; a++) {
            for (int b = a + 1; b < filled.length; b++) {
                int lower = filled[a];
                int upper = filled[b];
                Measurement ratio = dos.lnRatio(upper, lower);
                double gap = excitation(upper) - excitation(lower);
                double value = Math.log((double) counts[lower] / (double) counts[upper]) + ratio.value();
                double error = Math.sqrt(
                        1 / (double) counts[lower] + 1 / (double) counts[upper] + ratio.error() * ratio.error());
                pairs.add(new BoltzmannAnalysis.LevelPair(
                        dos.levels().get(lower),
                        dos.levels().get(upper),
                        new Measurement(value / gap, error / gap),
                        b == a + 1));
            }
        }
        return pairs;
    }

    /** Bisects a rising function, from a bracket that grows until it holds the root. */
    private double solve(DoubleUnaryOperator rising) {
        double high = 1 / excitation(trusted[trusted.length - 1]);
        while (rising.applyAsDouble(high) < 0 || rising.applyAsDouble(-high) > 0) {
            high *= 2;
        }
        double low = -high;
        for (int round = 0; round < 60; round++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private double[] shares(double trial) {
        double[] exponents = new double[counts.length];
        Arrays.setAll(
                exponents,
                k -> dos.levels().get(k).trusted()
                        ? dos.levels().get(k).lnCount() - trial * excitation(k)
                        : Double.NEGATIVE_INFINITY);
        double top = Arrays.stream(exponents).max().orElseThrow();
        double sum = Arrays.stream(exponents).map(x -> Math.exp(x - top)).sum();
        return Arrays.stream(exponents).map(x -> Math.exp(x - top) / sum).toArray();
    }

    private double average(double[] shares, IntToDoubleFunction value) {
        return Arrays.stream(trusted)
                .mapToDouble(k -> shares[k] * value.applyAsDouble(k))
                .sum();
    }

    private double excitation(int level) {
        return energies[level] - energies[trusted[0]];
    }
}
