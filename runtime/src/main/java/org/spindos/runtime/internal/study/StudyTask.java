package org.spindos.runtime.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Observations;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.internal.observable.ObservablesWriter;
import org.spindos.model.Instance;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;
import org.spindos.runtime.internal.dispatch.Task;

/** One run or exact count of a study. */
final class StudyTask implements Task {
    private static final long serialVersionUID = 1L;

    /** Where the result goes, within the study's folder. */
    private final String path;

    private final String instance;
    private final String[] warnings;
    /** Empty for an exact count. */
    private final String method;

    private final TreeMap<String, String> parameters;
    private final String backend;
    private final long flips;
    private final double seconds;
    /** The levels, for an exact count. */
    private final long seed;

    /** Empty, unless the run observes. */
    private final double[] betas;

    StudyTask(WantedResult wanted, String instance) {
        Optional<StudyMethod> sampler = wanted.method();
        path = wanted.path();
        betas = wanted.betas().stream().mapToDouble(Double::doubleValue).toArray();
        this.instance = instance;
        warnings = wanted.instance().warnings().toArray(String[]::new);
        seed = wanted.seed();
        Budget budget = sampler.map(StudyMethod::budget).orElse(Budget.automatic());
        method = sampler.map(StudyMethod::name).orElse("");
        parameters = new TreeMap<>(sampler.map(StudyMethod::parameters).orElseGet(TreeMap::new));
        backend = sampler.map(StudyMethod::backend).orElse("");
        flips = budget.flips().orElse(0);
        seconds = budget.seconds().orElse(0);
    }

    @Override
    public String name() {
        return path;
    }

    @Override
    public String compute(Spindos spindos, Execution execution) {
        Instance problem = InstanceFiles.parse(instance, ReadOptions.defaults()).instance();
        // A budget of time is one core's, wherever it runs, so that such runs can be compared.
        Execution allowed = seconds > 0 ? execution.withThreads(1) : execution;
        if (betas.length > 0) {
            return ObservablesWriter.json(observe(spindos, problem, allowed), problem);
        }
        Result result = method.isEmpty() ? count(spindos, problem, allowed) : sample(spindos, problem, allowed);
        return Task.json(result.withWarnings(
                Stream.concat(Stream.of(warnings), result.warnings().stream()).toList()));
    }

    private Result count(Spindos spindos, Instance problem, Execution execution) {
        ExactRequest request = seed == Integer.MAX_VALUE
                ? ExactRequest.defaults()
                : ExactRequest.defaults().withLevels((int) seed);
        return spindos.exact(problem, request, execution);
    }

    private Result sample(Spindos spindos, Instance problem, Execution execution) {
        SampleRequest request = SampleRequest.defaults()
                .withMethod(method)
                .withParameters(parameters)
                .withBudget(budget())
                .withBackend(backend)
                .withSeed(seed);
        return spindos.sample(problem, request, execution);
    }

    /** P(q) is left out: it would be nearly all of each of many thousand files. */
    private Observations observe(Spindos spindos, Instance problem, Execution execution) {
        StateRequest request = StateRequest.defaults()
                .withMethod(method)
                .withParameters(parameters)
                .withBudget(budget())
                .withBackend(backend)
                .withSeed(seed);
        Observations found =
                spindos.observe(problem, Arrays.stream(betas).boxed().toList(), false, request, execution);
        return new Observations(
                found.rows().stream()
                        .map(row -> new Observations.AtBeta(
                                row.beta(), row.trusted(), row.values(), List.of(), List.of(), List.of()))
                        .toList(),
                found.provenance().withEarlierWarnings(List.of(warnings)));
    }

    private Budget budget() {
        return flips > 0
                ? Budget.ofFlips((double) flips)
                : seconds > 0 ? Budget.ofSeconds(seconds) : Budget.automatic();
    }
}
