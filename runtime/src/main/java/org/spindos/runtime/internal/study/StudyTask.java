package org.spindos.runtime.internal.study;

import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.ResultFiles;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** One run or exact count of a study, complete in itself: it can be sent to a machine that shares no files. */
public final class StudyTask implements Serializable {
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

    /**
     * What came of a task.
     *
     * @param text the result as JSON, or why it failed
     */
    public record Reply(String path, boolean failed, String text) implements Serializable {}

    StudyTask(String path, String instance, List<String> warnings, Optional<StudyMethod> sampler, long seed) {
        this.path = path;
        this.instance = instance;
        this.warnings = warnings.toArray(String[]::new);
        this.seed = seed;
        Budget budget = sampler.map(StudyMethod::budget).orElse(Budget.automatic());
        method = sampler.map(StudyMethod::name).orElse("");
        parameters = new TreeMap<>(sampler.map(StudyMethod::parameters).orElseGet(TreeMap::new));
        backend = sampler.map(StudyMethod::backend).orElse("");
        flips = budget.flips().orElse(0);
        seconds = budget.seconds().orElse(0);
    }

    /**
     * Does the work. A failure is a reply too.
     *
     * @throws CancellationException if the execution was cancelled
     */
    public Reply run(Spindos spindos, Execution execution) {
        try {
            Instance problem =
                    InstanceFiles.parse(instance, ReadOptions.defaults()).instance();
            Result result = method.isEmpty() ? count(spindos, problem, execution) : sample(spindos, problem, execution);
            // A cancelled sampler returns what it has, which must not pass for a run.
            execution.cancellation().check();
            StringWriter json = new StringWriter();
            ResultFiles.write(
                    result.withWarnings(Stream.concat(Stream.of(warnings), result.warnings().stream())
                            .toList()),
                    json);
            return new Reply(path, false, json.toString());
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            execution.cancellation().check();
            return failure(
                    e instanceof InputException || e instanceof UncheckedIOException
                            ? String.valueOf(e.getMessage())
                            : e.toString());
        }
    }

    /** Returns the reply for a task that could not be done. */
    public Reply failure(String reason) {
        return new Reply(path, true, reason);
    }

    @Override
    public String toString() {
        return path;
    }

    private Result count(Spindos spindos, Instance problem, Execution execution) {
        ExactRequest request = seed == Integer.MAX_VALUE
                ? ExactRequest.defaults()
                : ExactRequest.defaults().withLevels((int) seed);
        return spindos.exact(problem, request, execution);
    }

    /** A budget of time is one core's, wherever it runs, so that such runs can be compared. */
    private Result sample(Spindos spindos, Instance problem, Execution execution) {
        Budget budget = flips > 0
                ? Budget.ofFlips((double) flips)
                : seconds > 0 ? Budget.ofSeconds(seconds) : Budget.automatic();
        SampleRequest request = SampleRequest.defaults()
                .withMethod(method)
                .withParameters(parameters)
                .withBudget(budget)
                .withBackend(backend)
                .withSeed(seed);
        return spindos.sample(problem, request, seconds > 0 ? execution.withThreads(1) : execution);
    }
}
