package org.spindos.runtime;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.spindos.api.Draws;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.LowestStates;
import org.spindos.api.Observations;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.internal.merge.Merger;

/**
 * Runs the installed plugins by name. It is immutable, and several threads may use it at once.
 *
 * <pre>{@code
 * Spindos spindos = Spindos.create();
 * Instance instance = spindos.generate(Lattices.parse("torus:16x16"), GenerateRequest.of("pmj")).instance();
 * Result result = spindos.sample(instance, SampleRequest.defaults().withBudget(Budget.ofFlips(1e10)));
 * System.out.println(result.dos().lowest());
 * }</pre>
 *
 * <p>A request that cannot be met throws an {@link InputException} that names the cause. A cancelled job throws a
 * {@link java.util.concurrent.CancellationException}, unless a sampler has something to show: its result is then marked
 * incomplete.
 */
public final class Spindos {
    /** The name that leaves the choice of a back end or an exact solver open. */
    static final String AUTOMATIC = "auto";

    private final InstalledPlugins plugins;
    private final PartsRunner partsRunner;
    private final HardnessProtocol hardnessProtocol;
    private final StateRunner stateRunner;

    @Inject
    Spindos(
            InstalledPlugins plugins,
            PartsRunner partsRunner,
            HardnessProtocol hardnessProtocol,
            StateRunner stateRunner) {
        this.stateRunner = stateRunner;
        this.plugins = plugins;
        this.partsRunner = partsRunner;
        this.hardnessProtocol = hardnessProtocol;
    }

    /** Finds the plugins on the class path. No two of one kind may have the same name. */
    public static Spindos create() {
        return create(Modules.EMPTY_MODULE);
    }

    /** Finds the plugins that a class loader offers. No two of one kind may have the same name; a broken one is logged and left out. */
    public static Spindos create(ClassLoader loader) {
        return create(loader, Modules.EMPTY_MODULE);
    }

    /**
     * Finds the plugins on the class path, and adds those that a Guice module binds to {@link Sampler}, {@link ExactSolver},
     * {@link InstanceGenerator} or {@link SweepBackend}. Several of one kind take binding annotations, or a
     * {@code Multibinder}. A bound plugin replaces a found one of the same name.
     */
    public static Spindos create(Module bindings) {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return create(context == null ? Spindos.class.getClassLoader() : context, bindings);
    }

    /** Finds the plugins that a class loader offers, and adds those that a Guice module {@linkplain #create(Module) binds}. */
    public static Spindos create(ClassLoader loader, Module bindings) {
        return of(InstalledPlugins.discover(loader), bindings);
    }

    static Spindos of(InstalledPlugins discovered, Module bindings) {
        try {
            return Guice.createInjector(new RuntimeModule(discovered), bindings).getInstance(Spindos.class);
        } catch (ProvisionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    public Plugins<Sampler> samplers() {
        return plugins.samplers();
    }

    public Plugins<ExactSolver> solvers() {
        return plugins.solvers();
    }

    public Plugins<InstanceGenerator> generators() {
        return plugins.generators();
    }

    public Plugins<SweepBackend> backends() {
        return plugins.backends();
    }

    /** Estimates the density of states, on every processor. */
    public Result sample(Instance instance, SampleRequest request) {
        return sample(instance, request, Execution.standard());
    }

    /** Estimates the density of states with the given threads, memory, progress and cancellation. */
    public Result sample(Instance instance, SampleRequest request, Execution execution) {
        return partsRunner.run(instance, request, execution);
    }

    /**
     * Combines two or more independent runs of one sampler on one instance, or results that were merged before.
     *
     * @param runs the results, by the names that messages should give them
     */
    public static Result merge(Map<String, Result> runs) {
        return Merger.merge(runs);
    }

    /** Counts the states exactly, on every processor. */
    public Result exact(Instance instance, ExactRequest request) {
        return exact(instance, request, Execution.standard());
    }

    /** Counts the states exactly with the given threads, memory, progress and cancellation. */
    public Result exact(Instance instance, ExactRequest request, Execution execution) {
        return plan(instance, request, execution).run();
    }

    /**
     * Prepares an exact count, so that its cost can be seen before it is run.
     *
     * @throws RefusedException if the method does not apply, or the job is out of reach
     */
    public ExactJob plan(Instance instance, ExactRequest request, Execution execution) {
        return ExactJob.plan(solvers().named(request.method()), instance, request, execution);
    }

    /** Draws so many states from the Boltzmann distribution, on every processor; an infinite beta gives the ground states, uniformly. */
    public Draws draw(Instance instance, double beta, int count, StateRequest request) {
        return draw(instance, beta, count, request, Execution.standard());
    }

    /** Draws with the given threads, memory, progress and cancellation. */
    public Draws draw(Instance instance, double beta, int count, StateRequest request, Execution execution) {
        return stateRunner.draw(instance, beta, count, request.run(), execution);
    }

    /** Lists the distinct states of so many of the lowest levels, up to a limit of states in all, on every processor. */
    public LowestStates lowest(Instance instance, int levels, int limit, StateRequest request) {
        return lowest(instance, levels, limit, request, Execution.standard());
    }

    /** Lists the lowest states with the given threads, memory, progress and cancellation. */
    public LowestStates lowest(Instance instance, int levels, int limit, StateRequest request, Execution execution) {
        return stateRunner.lowest(instance, levels, limit, request.run(), execution);
    }

    /** Measures thermal averages at some inverse temperatures, on every processor; with {@code sites}, also those of every spin and bond. */
    public Observations observe(Instance instance, List<Double> betas, boolean sites, StateRequest request) {
        return observe(instance, betas, sites, request, Execution.standard());
    }

    /** Measures the averages with the given threads, memory, progress and cancellation. */
    public Observations observe(
            Instance instance, List<Double> betas, boolean sites, StateRequest request, Execution execution) {
        return stateRunner.observe(instance, betas, sites, request.run(), execution);
    }

    /** Measures how hard an instance is to equilibrate, on every processor. It needs the samplers {@code pt} and {@code epa}. */
    public Hardness hardness(Instance instance, HardnessRequest request) {
        return hardness(instance, request, Execution.standard());
    }

    /** Measures the hardness with the given threads, memory, progress and cancellation. */
    public Hardness hardness(Instance instance, HardnessRequest request, Execution execution) {
        return hardnessProtocol.run(instance, request.run(), execution);
    }

    /** Runs a study, on every processor. */
    public StudyResult study(StudyRequest request) {
        return study(request, Execution.standard());
    }

    /**
     * Checks a study's whole file, does the runs that its folder lacks, and writes the tables there. Each run is saved as it
     * ends, so a cancelled study keeps what was finished. A run that fails is {@linkplain StudyResult#failed() counted}, and
     * stops no other.
     *
     * @throws InputException naming the table and the key that are wrong
     */
    public StudyResult study(StudyRequest request, Execution execution) {
        return StudyRunner.run(this, request, execution);
    }

    /** Draws an instance on a graph. */
    public GeneratedInstance generate(Graph graph, GenerateRequest request) {
        InstanceGenerator generator = generators().named(request.kind());
        Parameters parameters = Parameters.of(generator, request.parameters());
        long seed = request.seed().orElseGet(Seeds::draw);
        return new GeneratedInstance(
                generator.generate(request.defects().removeFrom(graph, seed), parameters, seed), seed);
    }

    /** Does the same on the graph that a text {@linkplain Lattices#parse specifies}. A random graph is drawn from the request's seed. */
    public GeneratedInstance generate(String graph, GenerateRequest request) {
        long seed = request.seed().orElseGet(Seeds::draw);
        return generate(Lattices.parse(graph, seed), request.withSeed(seed));
    }
}
