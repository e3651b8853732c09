package org.spindos.runtime;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Checkpoint;
import org.spindos.api.Draws;
import org.spindos.api.Execution;
import org.spindos.api.LowestStates;
import org.spindos.api.Observations;
import org.spindos.api.Parameters;
import org.spindos.api.Plugin;
import org.spindos.api.Provenance;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.StateFinder;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Checks a request for states or averages, and picks its method. */
final class StateRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StateRunner.class);
    private static final String SAMPLER = "epa";

    /** An exact answer is worth waiting this long for. */
    private static final double EXACT_SECONDS = 20;

    /** Only enumeration gives every observable exactly, and it is quick up to this many spins. */
    private static final int ENUMERATED_SPINS = 20;

    private static final int MAX_BETAS = 10_000;

    private final InstalledPlugins plugins;
    private final BackendChooser backends;

    private interface Job<T> {
        T run(StateFinder finder, Parameters parameters, Sampling sampling);
    }

    @Inject
    StateRunner(InstalledPlugins plugins, BackendChooser backends) {
        this.plugins = plugins;
        this.backends = backends;
    }

    Draws draw(Instance instance, double beta, int count, SampleRequest request, Execution execution) {
        if (!(beta >= 0)) {
            throw new InputException("beta must be at least 0, not " + beta);
        }
        requireRoom("the number of draws", count, instance, execution);
        return run(
                instance,
                request,
                execution,
                true,
                (finder, parameters, sampling) -> finder.draw(instance, beta + 0.0, count, parameters, sampling),
                (found, warnings) -> new Draws(
                        found.beta(),
                        found.states(),
                        found.independent(),
                        found.trusted(),
                        found.lnZ(),
                        found.provenance().withEarlierWarnings(warnings)));
    }

    LowestStates lowest(Instance instance, int levels, int limit, SampleRequest request, Execution execution) {
        if (levels < 1) {
            throw new InputException("the number of levels must be at least 1, not " + levels);
        }
        requireRoom("the limit", limit, instance, execution);
        return run(
                instance,
                request,
                execution,
                true,
                (finder, parameters, sampling) -> finder.lowest(instance, levels, limit, parameters, sampling),
                (found, warnings) ->
                        new LowestStates(found.levels(), found.provenance().withEarlierWarnings(warnings)));
    }

    Observations observe(
            Instance instance, List<Double> betas, boolean sites, SampleRequest request, Execution execution) {
        if (betas.isEmpty()
                || betas.size() > MAX_BETAS
                || !betas.stream().allMatch(beta -> beta >= 0 && Double.isFinite(beta))) {
            throw new InputException(
                    "observing takes 1 to " + MAX_BETAS + " values of beta, each finite and at least 0");
        }
        List<Double> ascending =
                betas.stream().map(beta -> beta + 0.0).distinct().sorted().toList();
        return run(
                instance,
                request,
                execution,
                instance.spins() <= ENUMERATED_SPINS,
                (finder, parameters, sampling) -> finder.observe(instance, ascending, sites, parameters, sampling),
                (found, warnings) ->
                        new Observations(found.rows(), found.provenance().withEarlierWarnings(warnings)));
    }

    private <T> T run(
            Instance instance,
            SampleRequest request,
            Execution execution,
            boolean triesExact,
            Job<T> job,
            BiFunction<T, List<String>, T> warned) {
        long seed = request.seed().orElseGet(Seeds::draw);
        Sampling exactly = new Sampling(request.budget(), seed, SweepBackend.none(), execution);
        if (request.method().equals(Provenance.EXACT)) {
            StateFinder finder = finder(plugins.solvers().named(Spindos.AUTOMATIC));
            return job.run(finder, Parameters.of(finder, request.parameters()), exactly);
        }
        boolean automatic = request.method().equals(Spindos.AUTOMATIC);
        Optional<StateFinder> exact = plugins.solvers().all().stream()
                .filter(solver -> solver.name().equals(Spindos.AUTOMATIC) && solver instanceof StateFinder)
                .map(StateRunner::finder)
                .findFirst();
        if (automatic && triesExact && exact.isPresent() && request.parameters().isEmpty()) {
            double hours = request.budget().seconds().orElse(EXACT_SECONDS) / 3600;
            try {
                return job.run(exact.get(), Parameters.of(exact.get(), Map.of("max-hours", hours)), exactly);
            } catch (RefusedException outOfReach) {
                LOG.info("no exact answer: {}", outOfReach.getMessage());
            }
        }
        Sampler sampler = plugins.samplers().named(automatic ? SAMPLER : request.method());
        StateFinder finder = finder(sampler);
        Parameters parameters = Parameters.of(sampler, request.parameters());
        BackendSelection.Finished<T> finished = backends.choose(sampler, instance, request, execution)
                .run(
                        (backend, saves) ->
                                job.run(finder, parameters, new Sampling(request.budget(), seed, backend, execution)),
                        Checkpoint.NONE);
        return warned.apply(finished.value(), finished.warnings());
    }

    private static StateFinder finder(Plugin method) {
        if (method instanceof StateFinder finder) {
            return finder;
        }
        throw new InputException("the method '" + method.name() + "' gives no states; choose auto, exact, epa or pt");
    }

    private static void requireRoom(String what, int states, Instance instance, Execution execution) {
        if (states < 1) {
            throw new InputException(what + " must be at least 1, not " + states);
        }
        // A state is held as words and objects, at up to three places at once.
        long most = execution.memory() / (3L * (100 + instance.spins() / Byte.SIZE));
        if (states > most) {
            throw new RefusedException(
                    what + " is too large for the memory, which holds about " + most + " states of this instance");
        }
    }
}
