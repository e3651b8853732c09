package org.example.muca;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.spindos.api.Estimate;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

/**
 * Multicanonical sampling (Berg and Neuhaus 1992): a walk whose weights make all energies about equally likely. Independent
 * walkers give the errors. It suits small instances with single levels.
 */
public final class Multicanonical implements Sampler {
    private static final Parameter<Integer> WALKERS = Parameter.integer(
                    "walkers", "independent walkers, which give the errors", 8, 1024)
            .withDefault(16);
    private static final int MAX_BOUND = 100_000;

    @Override
    public String name() {
        return "muca";
    }

    @Override
    public String description() {
        return "Multicanonical sampling, as an example of a plugin";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WALKERS);
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        if (instance.bound() > MAX_BOUND || sampling.budget().seconds().isPresent()) {
            throw new RefusedException("muca needs small integer couplings, and a budget in flips");
        }
        Walker[] walkers = new Walker[parameters.get(WALKERS)];
        long each = sampling.budget().flips().orElse(100_000_000) / walkers.length;
        // Streams are split before the threads start, so their number cannot matter.
        SplittableRandom random = new SplittableRandom(sampling.seed());
        Arrays.setAll(
                walkers,
                k -> new Walker(instance, random.split(), sampling.execution().cancellation()));
        AtomicInteger finished = new AtomicInteger();
        sampling.execution().forEach(walkers.length, (thread, k) -> {
            walkers[k].run(each);
            sampling.execution().progress().report(finished.incrementAndGet() / (double) walkers.length);
        });
        List<Level> levels = new ArrayList<>();
        for (long units = -instance.bound(); units <= instance.bound(); units++) {
            long level = units;
            double[] lnCounts = Stream.of(walkers)
                    .mapToDouble(walker -> walker.lnCount(level))
                    .filter(Double::isFinite)
                    .toArray();
            if (lnCounts.length > 0) {
                levels.add(average(instance.scale().energy(units), lnCounts, walkers.length));
            }
        }
        if (levels.isEmpty()) {
            throw new RefusedException("the budget is too small for " + walkers.length + " walkers");
        }
        State best = Stream.of(walkers)
                .map(Walker::best)
                .min(Comparator.comparingLong(instance::units))
                .orElseThrow();
        return new Estimate(
                new DensityOfStates(levels, OptionalDouble.empty()),
                best,
                each * walkers.length,
                parameters,
                Map.of(),
                List.of());
    }

    /** Averages the counts, since a mean of logarithms would be too low. A level is trusted if all walkers saw it, and agree. */
    private static Level average(double energy, double[] lnCounts, int walkers) {
        double top = Arrays.stream(lnCounts).max().orElseThrow();
        double[] counts = Arrays.copyOf(
                Arrays.stream(lnCounts).map(x -> Math.exp(x - top)).toArray(), walkers);
        double mean = Arrays.stream(counts).sum() / walkers;
        double squares = Arrays.stream(counts).map(x -> (x - mean) * (x - mean)).sum();
        double error = Math.sqrt(squares / walkers / (walkers - 1)) / mean;
        return Level.estimated(energy, top + Math.log(mean), error, lnCounts.length == walkers && error < 0.1);
    }
}
