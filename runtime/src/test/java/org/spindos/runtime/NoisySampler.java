package org.spindos.runtime;

import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.spindos.api.Estimate;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

/**
 * Estimates the two levels of {@link #BOND} at no cost. Its noise is known: Gaussian in Omega, with a relative variance of
 * {@link #noise} / flips. Its error bar is itself noisy, as one from {@link #DEGREES} + 1 blocks is.
 */
final class NoisySampler implements Sampler {
    static final Instance BOND = Instance.builder().coupling(1, 2, 1).build();
    static final double LN_COUNT = Math.log(2);
    static final int DEGREES = 15;

    private static final Parameter<Double> KNOWN = Parameter.real("known-energy", "", -9, 9);
    private static final Parameter<Integer> POPULATION = Parameter.integer("population", "", 1, 999);

    /** The budget of every call. */
    final List<Long> budgets = new ArrayList<>();
    /** The seeds of the calls that continued from a checkpoint. */
    final List<Long> restored = new ArrayList<>();

    double noise = 1e6;
    long trustedFrom;
    long refusedBelow;
    /** A shorter run lists only the upper level, though it has seen the lower one if {@link #seesGround}. */
    long groundListedFrom;

    boolean seesGround = true;
    OptionalDouble advice = OptionalDouble.empty();
    List<String> warnings = List.of();
    List<Parameter<?>> more = List.of();
    Consumer<Sampling> meanwhile = sampling -> {};

    static double[] column(Result result, String name) {
        return run(result).diagnostics().get("parts").column(name);
    }

    static Result.Sampled run(Result result) {
        return (Result.Sampled) result.origin();
    }

    /** Installs it under the default method's name, with a back end that gives no warning. */
    Spindos spindos() {
        return spindos("vector");
    }

    Spindos spindos(String backend) {
        return Spindos.of(
                new InstalledPlugins(
                        Plugins.of(Sampler.class, List.of(this)),
                        Plugins.of(ExactSolver.class, List.of()),
                        Plugins.of(InstanceGenerator.class, List.of()),
                        Plugins.of(SweepBackend.class, List.of(new Fakes.Backend(backend, 0, "")))),
                Modules.EMPTY_MODULE);
    }

    @Override
    public String name() {
        return "epa";
    }

    @Override
    public String description() {
        return "Known noise";
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(more);
        all.addAll(List.of(
                KNOWN,
                POPULATION,
                Parameter.integer("sweeps", "", 1, 999),
                Parameter.text("schedule", "", "any text", text -> true)));
        return all;
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        long flips = sampling.budget().flips().orElse(1_000_000_000);
        budgets.add(flips);
        if (flips < refusedBelow) {
            throw RefusedException.ofSmallBudget("a budget of " + flips + " flips is too small");
        }
        sampling.checkpoint().restore(in -> in.readLong()).ifPresent(restored::add);
        sampling.checkpoint().save(out -> out.writeLong(sampling.seed()));
        meanwhile.accept(sampling);
        SplittableRandom random = new SplittableRandom(sampling.seed());
        boolean listsGround = flips >= groundListedFrom;
        Level ground = parameters.find(KNOWN).equals(Optional.of(-1.0))
                ? Level.estimated(-1, LN_COUNT, 0, true)
                : level(-1, flips, random);
        Level upper = level(1, flips, random);
        return new Estimate(
                new DensityOfStates(listsGround ? List.of(ground, upper) : List.of(upper), OptionalDouble.empty()),
                State.of(1, listsGround || seesGround ? 1 : -1),
                flips,
                parameters.with(POPULATION, parameters.find(POPULATION).orElse(77)),
                Map.of(),
                warnings,
                flips < trustedFrom ? advice : OptionalDouble.empty(),
                !sampling.execution().cancellation().isCancelled());
    }

    private Level level(double energy, long flips, SplittableRandom random) {
        double sigma = Math.sqrt(noise / (double) flips);
        double chiSquared = 0;
        for (int k = 0; k < DEGREES; k++) {
            chiSquared += Math.pow(random.nextGaussian(), 2);
        }
        return Level.estimated(
                energy,
                LN_COUNT + Math.log(Math.max(0.01, 1 + sigma * random.nextGaussian())),
                sigma * Math.sqrt(chiSquared / DEGREES),
                flips >= trustedFrom);
    }
}
