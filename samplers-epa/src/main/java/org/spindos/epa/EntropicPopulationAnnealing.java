package org.spindos.epa;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.api.Observations;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Sampling;
import org.spindos.api.UpdateRule;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.budget.RecordedEfforts;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.SharedParameters;
import org.spindos.sampling.states.ObservedRun;
import org.spindos.sampling.states.StateSampler;

/**
 * Entropic population annealing (EPA), from Barash, Marshall, Weigel and Hen, <i>Estimating the Density of States of
 * Frustrated Spin Systems</i>. It cools a population from beta = 0 and combines the histograms of all temperatures.
 *
 * <p>Time is proportional to spins x population x sweeps x temperatures, of which there are about 5 sqrt(N). Memory is
 * the back end's, 16 bytes per replica, and 64 histograms per temperature. Levels that the population reached only
 * after falling out of equilibrium are reported as not trusted. A parameter that is not set follows from the instance and
 * the budget.
 */
public final class EntropicPopulationAnnealing extends StateSampler {
    /** How the histograms of a run become counts. The choice does not change the run. */
    public enum Estimator {
        /** The paper's main one: free energies from the resampling factors, and all counts alike. */
        BASIC,
        /** Free energies that solve the multi-histogram equations. The next three use them too. */
        SELF_CONSISTENT,
        /** Each temperature's counts weighted by R_eff / R. */
        R_EFF,
        /** Each count weighted by its jackknife variance. */
        VARIANCE,
        /** A level's counts weighted by their jackknife covariance. */
        COVARIANCE,
        /** Free energies from both neighbours, with a control variate from the proposed energy changes. */
        TRANSITIONS
    }

    /** Where the defaults of the other parameters come from. */
    public enum Protocol {
        /** From the instance, the budget and a pilot run. */
        ADAPTIVE,
        /** The algorithm exactly as the paper states it. */
        PAPER
    }

    /** The number of replicas, R. */
    public static final Parameter<Integer> POPULATION = Parameter.integer(
            "population", "Number of replicas", AnnealSettings.MIN_POPULATION, AnnealSettings.MAX_POPULATION);

    /** The sweeps at each temperature, theta. */
    public static final Parameter<Integer> SWEEPS = Parameter.integer(
            "sweeps",
            "Sweeps at each temperature; auto spends them where the error arises",
            1,
            AnnealSettings.MAX_SWEEPS);

    /** The overlap of the energy distributions of neighbouring temperatures, alpha. */
    public static final Parameter<Double> OVERLAP = Parameter.real(
                    "overlap", "Overlap of the energy histograms of neighbouring temperatures", 0.1, 0.999)
            .withDefault(0.86);

    /** The last inverse temperature, in the inverse of the instance's own energies. */
    public static final Parameter<Double> BETA_MAX = Parameter.real(
            "beta-max", "Last inverse temperature; auto stops once the lowest level holds the population", 0, 1e300);

    /** One update rule for all temperatures. */
    public static final Parameter<UpdateRule> UPDATE =
            Parameter.choice("update", "Update rule; auto is heat-bath when hot, then mixed", UpdateRule.class);

    /** The width of the bins, in the instance's own energies. */
    public static final Parameter<Double> BIN_WIDTH = SharedParameters.BIN_WIDTH;

    /** Whether to sample the highest levels too. */
    public static final Parameter<Spectrum> SPECTRUM = SharedParameters.SPECTRUM;

    public static final Parameter<Estimator> ESTIMATOR =
            Parameter.choice("estimator", "How histograms become counts; auto is transitions", Estimator.class);

    public static final Parameter<Protocol> PROTOCOL = Parameter.choice(
                    "protocol", "paper: 10 Metropolis sweeps, one measurement and the basic estimator", Protocol.class)
            .withDefault(Protocol.ADAPTIVE);

    public EntropicPopulationAnnealing() {}

    @Override
    public String name() {
        return "epa";
    }

    @Override
    public String description() {
        return "Entropic population annealing";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SharedParameters.after(
                POPULATION,
                SWEEPS,
                OVERLAP,
                BETA_MAX,
                UPDATE,
                ESTIMATOR,
                PROTOCOL,
                SharedParameters.BLOCK_FLIPS,
                RecordedEfforts.SCHEDULE);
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
        return AnnealingRun.start(withMovesOfProtocol(context));
    }

    @Override
    protected SamplerRun restore(RunContext context, DataInput in, int version) throws IOException {
        return AnnealingRun.restore(withMovesOfProtocol(context), in, version);
    }

    @Override
    protected int stateVersion() {
        return 2;
    }

    private static RunContext withMovesOfProtocol(RunContext context) {
        if (context.parameters().get(PROTOCOL) == Protocol.PAPER) {
            context.disableBlockFlips();
        }
        return context;
    }
}
