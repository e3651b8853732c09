package org.spindos.epa;

import java.util.List;
import java.util.Map;
import org.spindos.api.Estimate;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.Grid;
import org.spindos.model.Instance;

/**
 * Entropic population annealing (EPA), from Barash, Marshall, Weigel and Hen, <i>Estimating the Density of States of
 * Frustrated Spin Systems</i>. It cools a population from beta = 0 and combines the histograms of all temperatures.
 *
 * <p>Time is proportional to spins x population x sweeps x temperatures, of which there are about 5 sqrt(N). Memory is
 * the back end's, 16 bytes per replica, and 64 histograms per temperature. Levels that the population reached only
 * after falling out of equilibrium are reported as not trusted.
 *
 * <pre>{@code
 * Estimate estimate = new EntropicPopulationAnnealing().sample(
 *         instance,
 *         EntropicPopulationAnnealing.settings().sweeps(20).build(),
 *         new Sampling(Budget.ofFlips(1e10), seed, backend, Execution.standard()));
 * }</pre>
 */
public final class EntropicPopulationAnnealing implements Sampler {
    public EntropicPopulationAnnealing() {}

    /** Returns a builder of this sampler's parameters. */
    public static Settings settings() {
        return new Settings();
    }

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
        return Options.ALL;
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        Parameters checked = Parameters.of(this, parameters.toMap());
        Job job = new Job(instance, Options.of(instance, checked), sampling);
        Run run = Run.resumeOrStart(job);
        boolean complete = run.annealAll();
        List<Anneal> anneals = run.anneals();
        Analysis analysis = Analysis.of(job, anneals);
        Diagnostics diagnostics = new Diagnostics(job, anneals, analysis, complete);
        if (complete) {
            job.execution().progress().report(1);
        }
        return new Estimate(
                analysis.dos(),
                job.lowestState(),
                job.flips(),
                run.resolve(checked),
                Map.of("temperatures", diagnostics.temperatures(), Estimate.EXPOSURE, analysis.exposure()),
                diagnostics.warnings(),
                diagnostics.advisedFlips(),
                complete);
    }

    /** Builds checked parameters. Whatever is not set follows from the instance and the budget. */
    public static final class Settings {
        private Parameters values = Parameters.defaults();

        private Settings() {}

        /** Sets the number of replicas, R. */
        public Settings population(int replicas) {
            return set(Options.POPULATION, replicas);
        }

        /** Sets the sweeps at each temperature, theta. */
        public Settings sweeps(int sweeps) {
            return set(Options.SWEEPS, sweeps);
        }

        /** Sets the overlap of the energy distributions of neighbouring temperatures, alpha. */
        public Settings overlap(double overlap) {
            return set(Options.OVERLAP, overlap);
        }

        /** Sets the last inverse temperature, in the inverse of the instance's own energy units. */
        public Settings betaMax(double beta) {
            return set(Options.BETA_MAX, beta);
        }

        /** Sets one update rule for all temperatures. */
        public Settings update(UpdateRule rule) {
            return set(Options.UPDATE, rule);
        }

        /** Asks for bins of this width, in the instance's own energy units. */
        public Settings binWidth(double width) {
            return set(Grid.BIN_WIDTH, width);
        }

        public Settings estimator(Estimator estimator) {
            return set(Options.ESTIMATOR, estimator);
        }

        /** Asks for the algorithm exactly as the paper states it. */
        public Settings asInThePaper() {
            return set(Options.PROTOCOL, Options.Protocol.PAPER);
        }

        public Parameters build() {
            return values;
        }

        private <T> Settings set(Parameter<T> parameter, T value) {
            values = values.with(parameter, value);
            return this;
        }
    }
}
