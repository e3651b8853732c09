package org.spindos.tempering;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.api.Observations;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampling;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.SharedParameters;
import org.spindos.sampling.states.ObservedRun;
import org.spindos.sampling.states.StateSampler;

/**
 * Parallel tempering with many independent chains, whose histograms give the density of states by multi-histogram
 * analysis.
 *
 * <p>Each chain holds one replica at every temperature, and neighbours swap after a few sweeps. A temperature's replicas
 * of all chains fill the lanes of the back end. The chains are the blocks of the jackknife.
 */
public final class ParallelTempering extends StateSampler {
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
    public static final Parameter<Double> BIN_WIDTH = SharedParameters.BIN_WIDTH;

    /** Whether to sample the highest levels too. */
    public static final Parameter<Spectrum> SPECTRUM = SharedParameters.SPECTRUM;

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
        return SharedParameters.after(
                BETAS, CHAINS, SWEEPS, SWAPS, SharedParameters.BLOCK_FLIPS, SharedParameters.SCHEDULE);
    }

    // The compatibility check takes an interface's inherited methods for abstract ones, unless they are declared here.
    @Override
    public Draws draw(Instance instance, double beta, int count, Parameters parameters, Sampling sampling) {
        return super.draw(instance, beta, count, parameters, sampling);
    }

    @Override
    public LowestStates lowest(Instance instance, int levels, int limit, Parameters parameters, Sampling sampling) {
        return super.lowest(instance, levels, limit, parameters, sampling);
    }

    @Override
    public Observations observe(
            Instance instance, List<Double> betas, boolean sites, Parameters parameters, Sampling sampling) {
        return super.observe(instance, betas, sites, parameters, sampling);
    }

    @Override
    protected ObservedRun start(RunContext context) {
        int chains = context.parameters().get(CHAINS);
        if (chains % Population.BLOCK != 0) {
            throw new InputException(
                    "parameter 'chains' must be a multiple of " + Population.BLOCK + ", not " + chains);
        }
        return TemperingRun.start(context);
    }

    @Override
    protected SamplerRun restore(RunContext context, DataInput in, int version) throws IOException {
        return TemperingRun.restore(context, in, version);
    }

    @Override
    protected int stateVersion() {
        return 2;
    }
}
