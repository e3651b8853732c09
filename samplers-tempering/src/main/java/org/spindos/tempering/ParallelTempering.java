package org.spindos.tempering;

import java.util.List;
import java.util.stream.Stream;
import org.spindos.api.Estimate;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.estimators.internal.Coverage;
import org.spindos.estimators.internal.Grid;
import org.spindos.estimators.internal.Normalisation;
import org.spindos.estimators.internal.Timetable;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;

/**
 * Parallel tempering with many independent chains, whose histograms give the density of states by multi-histogram
 * analysis.
 *
 * <p>Each chain holds one replica at every temperature, and neighbours swap after a few sweeps. A temperature's replicas
 * of all chains fill the lanes of the back end. The chains are the blocks of the jackknife.
 */
public final class ParallelTempering implements Sampler {
    /** Which neighbours are offered a swap. */
    public enum Swaps {
        /** Even and odd pairs by turns, which carries replicas furthest. */
        ALTERNATING,
        /** Even or odd pairs at random. The walk in temperature then diffuses, and its relaxation time is measured. */
        RANDOM
    }

    /** Inverse temperatures with commas between them, and a slash before any others for -H; or {@code paper}. */
    public static final Parameter<String> BETAS = Parameter.text(
            "betas",
            "Inverse temperatures, or paper for its 30; auto spaces them for half the swaps to pass",
            "paper, or a list such as 0.5,1,2",
            Temperatures::isValid);

    public static final Parameter<Integer> CHAINS = Parameter.integer(
                    "chains", "Independent chains, a multiple of 64", Population.BLOCK, 1 << 20)
            .withDefault(Population.BLOCK);

    public static final Parameter<Integer> SWEEPS =
            Parameter.integer("sweeps", "Sweeps between swaps; auto is 20, or fewer in a short run", 1, 1_000_000);

    public static final Parameter<Swaps> SWAPS = Parameter.choice(
                    "swaps", "Which pairs swap; random also measures the relaxation time", Swaps.class)
            .withDefault(Swaps.ALTERNATING);

    /** The width of the bins, in the instance's own energies. */
    public static final Parameter<Double> BIN_WIDTH = Grid.BIN_WIDTH;

    /** Whether to sample the highest levels too. */
    public static final Parameter<Spectrum> SPECTRUM = Coverage.SPECTRUM;

    public ParallelTempering() {}

    @Override
    public String name() {
        return "pt";
    }

    @Override
    public String description() {
        return "Parallel tempering with multi-histogram analysis";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        Stream.<Parameter<?>>of(BETAS, CHAINS, SWEEPS, SWAPS, BIN_WIDTH, SPECTRUM, Timetable.SCHEDULE),
                        Normalisation.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        Parameters checked = Parameters.of(this, parameters.toMap());
        if (checked.get(CHAINS) % Population.BLOCK != 0) {
            throw new InputException(
                    "parameter 'chains' must be a multiple of " + Population.BLOCK + ", not " + checked.get(CHAINS));
        }
        Job job = new Job(instance, checked, sampling);
        Normalisation normalisation = new Normalisation(instance, job.grid, checked, Normalisation.Kind.INTRINSIC);
        try (Run run = Run.resumeOrStart(job)) {
            boolean complete = run.temper();
            return new Analysis(job, run.chains())
                    .estimate(normalisation, run.resolve(normalisation.resolve(checked)), complete);
        }
    }
}
