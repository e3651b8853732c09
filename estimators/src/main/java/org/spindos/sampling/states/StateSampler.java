package org.spindos.sampling.states;

import java.util.List;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.api.Observations;
import org.spindos.api.Parameters;
import org.spindos.api.Sampling;
import org.spindos.api.StateFinder;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;
import org.spindos.sampling.Observer;
import org.spindos.sampling.ResumableSampler;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SharedParameters;

/** A sampler whose replicas also give draws, lowest states and thermal averages. It only has to make its run an {@link ObservedRun}. */
public abstract class StateSampler extends ResumableSampler implements StateFinder {
    protected StateSampler() {}

    @Override
    protected abstract ObservedRun start(RunContext context);

    @Override
    public Draws draw(Instance instance, double beta, int count, Parameters parameters, Sampling sampling) {
        DrawCollector draws = new DrawCollector(instance, beta, count, sampling.seed());
        return draws.toDraws(run(instance, parameters, sampling, draws));
    }

    @Override
    public LowestStates lowest(Instance instance, int levels, int limit, Parameters parameters, Sampling sampling) {
        LowestCollector lowest = new LowestCollector(instance, levels, limit);
        return lowest.toLowestStates(run(instance, parameters, sampling, lowest));
    }

    @Override
    public Observations observe(
            Instance instance, List<Double> betas, boolean sites, Parameters parameters, Sampling sampling) {
        AverageCollector averages = new AverageCollector(instance, betas, sites, sampling);
        return averages.toObservations(run(instance, parameters, sampling, averages));
    }

    private FinishedRun run(Instance instance, Parameters parameters, Sampling sampling, Observer observer) {
        long started = System.nanoTime();
        RunContext context =
                contextOf(instance, parameters.with(SharedParameters.SPECTRUM, Spectrum.LOWER), sampling, observer);
        try (ObservedRun run = start(context)) {
            while (!run.isOver()) {
                context.execution().cancellation().check();
                run.advance();
            }
            context.execution().progress().report(1);
            return new FinishedRun(context, run.ladder(), name(), sampling.seed(), started);
        }
    }
}
