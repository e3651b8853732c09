package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Budget;
import org.spindos.api.DeviceException;
import org.spindos.api.Estimate;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Plugins;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

/** The automatic choice between a simulated processor and GPU, on a clock that only their steps move. */
class BackendChooserTest {
    private static final Instance BOND = Instance.builder().coupling(1, 2, 1).build();
    private static final SampleRequest REQUEST = SampleRequest.defaults().withSeed(1);
    private static final int STEPS = 10;
    private static final Parameter<Integer> SIZE =
            Parameter.integer("size", "replicas", 1, 100_000).withDefault(10_000);

    private final AtomicLong clock = new AtomicLong();
    private final SimulatedBackend vector = new SimulatedBackend("vector", clock, size -> size);
    /** It is 2.5 times faster with 10,000 replicas, and slower with fewer than 4,000. */
    private final SimulatedBackend gpu = new SimulatedBackend("opencl", clock, size -> 4000);

    private final SimulatedBackend opencl = new SimulatedBackend("opencl", clock, size -> 0);
    private final Spindos spindos = spindos();

    @BeforeEach
    void install() {
        opencl.gpus.add(gpu);
    }

    @Test
    void aGpuTakesOnlyTheJobsForWhichItIsFaster() {
        assertRan(sample(REQUEST), "opencl");
        assertThat(gpu.stepsOfJobs).isEqualTo(STEPS);
        assertRan(sample(REQUEST.withParameters(Map.of("size", 1000))), "vector", "no faster");
        assertThat(vector.stepsOfJobs).isEqualTo(STEPS);
    }

    @Test
    void likeJobsAreTimedOnce() {
        sample(REQUEST);
        int timed = gpu.stepsOfTrials;
        assertThat(timed).isPositive();
        assertRan(sample(REQUEST.withSeed(2).withParameters(Map.of("size", 11_000))), "opencl");
        assertThat(gpu.stepsOfTrials).isEqualTo(timed);
    }

    @Test
    void runsShareAGpuOnlyWhileEachStillGains() {
        List<String> innermostFirst = new ArrayList<>();
        int[] started = {1};
        gpu.onStepOfJob = () -> {
            if (started[0]++ < 3) {
                innermostFirst.add(backendOf(sample(REQUEST)));
            }
        };
        assertRan(sample(REQUEST), "opencl");
        assertThat(innermostFirst).containsExactly("vector", "opencl");
        assertRan(sample(REQUEST), "opencl");
    }

    @Test
    void aPopulationTooLargeForTheGpuStaysOnTheProcessor() {
        gpu.capacity = 9999;
        assertRan(sample(REQUEST), "vector", "does not fit");
    }

    @Test
    void aBusyGpuGivesWayToTheNextAndIsAskedAgain() {
        SimulatedBackend second = new SimulatedBackend("opencl", clock, size -> 1);
        opencl.gpus.add(second);
        gpu.onPopulate = () -> fail(DeviceException.Kind.FAILED_CALL);
        assertRan(sample(REQUEST), "opencl", "FAILED_CALL");
        assertThat(second.stepsOfJobs).isEqualTo(STEPS);

        gpu.onPopulate = () -> {};
        assertRan(sample(REQUEST), "opencl");
        assertThat(gpu.stepsOfJobs).isEqualTo(STEPS);
    }

    @Test
    void otherBitsInTheTrialBarTheGpu() {
        gpu.energy = 1;
        assertRan(sample(REQUEST), "vector", "wrong numbers");
        gpu.energy = 0;
        assertRan(sample(REQUEST.withParameters(Map.of("size", 50_000))), "vector", "wrong numbers");
        assertThat(gpu.stepsOfJobs).isZero();
    }

    @Test
    void aRunWhoseGpuFailsContinuesFromItsCheckpoint(@TempDir Path folder) {
        failAfter(4, DeviceException.Kind.FAILED_CALL);
        assertRan(sample(REQUEST.withCheckpoint(folder)), "vector", "FAILED_CALL");
        assertThat(vector.stepsOfJobs).isEqualTo(STEPS - 4);
    }

    @Test
    void aRunWhoseGpuMiscalculatesKeepsNothingOfIt(@TempDir Path folder) {
        failAfter(4, DeviceException.Kind.WRONG_NUMBERS);
        assertRan(sample(REQUEST.withCheckpoint(folder)), "vector", "WRONG_NUMBERS");
        assertThat(vector.stepsOfJobs).isEqualTo(STEPS);
    }

    @Test
    void aMiscalculationInOneRunVoidsThoseBesideIt() {
        gpu.onStepOfJob = () -> {
            gpu.energy = 1;
            sample(REQUEST.withParameters(Map.of("size", 50_000)));
        };
        assertRan(sample(REQUEST), "vector", "wrong numbers");
    }

    @Test
    void aRefusalEndsTheRunOnlyIfTheProcessorRefusesToo() {
        gpu.onStepOfJob = () -> {
            throw new RefusedException("outgrown the GPU");
        };
        assertRan(sample(REQUEST), "vector", "outgrown the GPU");
        vector.onStepOfJob = () -> {
            throw new RefusedException("outgrown the heap");
        };
        assertThatThrownBy(() -> sample(REQUEST)).hasMessage("outgrown the heap");
    }

    @Test
    void aNamedBackendNeverFallsBack() {
        opencl.onStepOfJob = () -> fail(DeviceException.Kind.FAILED_CALL);
        assertThatThrownBy(() -> sample(REQUEST.withBackend("opencl"))).isInstanceOf(DeviceException.class);
        assertThat(vector.stepsOfJobs).isZero();
    }

    @Test
    void onlyAJobThatMayGainLoadsADriver() {
        assertRan(sample(REQUEST.withBackend("vector")), "vector");
        assertRan(sample(REQUEST.withBudget(Budget.ofFlips(1e6))), "vector");
        assertRan(sample(REQUEST.withMethod("wl")), "vector");
        assertRan(sample(REQUEST.withMethod("wl").withDevice("0")), "vector");
        assertThat(opencl.hasLoadedDriver).isFalse();
        assertRan(sample(REQUEST.withBudget(Budget.ofFlips(1e15))), "opencl");
        assertThat(opencl.hasLoadedDriver).isTrue();
    }

    @Test
    void withoutAGpuNothingIsSaid() {
        opencl.gpus.clear();
        assertRan(sample(REQUEST), "vector");
    }

    private void failAfter(int steps, DeviceException.Kind kind) {
        gpu.onStepOfJob = () -> {
            if (gpu.stepsOfJobs == steps) {
                fail(kind);
            }
        };
    }

    private static void fail(DeviceException.Kind kind) {
        throw new DeviceException(kind, kind + "\nand a long log");
    }

    private Result sample(SampleRequest request) {
        return spindos.sample(BOND, request);
    }

    private static void assertRan(Result result, String backend, String... causes) {
        assertThat(backendOf(result)).isEqualTo(backend);
        assertThat(result.warnings())
                .zipSatisfy(
                        List.of(causes),
                        (warning, cause) ->
                                assertThat(warning).contains("back end", cause).hasLineCount(1));
    }

    private static String backendOf(Result result) {
        return ((Result.Sampled) result.origin()).backend();
    }

    private Spindos spindos() {
        InstalledPlugins plugins = new InstalledPlugins(
                Plugins.of(Sampler.class, List.of(new Stepping("epa", "", true), new Stepping("wl", "", false))),
                Plugins.of(ExactSolver.class, List.of()),
                Plugins.of(InstanceGenerator.class, List.of()),
                Plugins.of(SweepBackend.class, List.of(vector, opencl)));
        BackendChooser chooser = new BackendChooser(plugins.backends(), clock::get);
        return Spindos.of(plugins, binder -> binder.bind(BackendChooser.class).toInstance(chooser));
    }

    /** Takes its steps, and saves after each. */
    private record Stepping(String name, String description, boolean usesBackend) implements Sampler {
        private record Start(Population population, int steps) {}

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(SIZE);
        }

        @Override
        public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
            SweepBackend backend = sampling.backend();
            Start start = sampling.checkpoint()
                    .restore(in -> new Start(
                            backend.restore(instance, in, sampling.seed(), sampling.execution()), in.readInt()))
                    .orElseGet(() -> new Start(
                            backend.populate(instance, parameters.get(SIZE), sampling.seed(), sampling.execution()),
                            0));
            try (Population population = start.population()) {
                for (int step = start.steps(); step < STEPS; step++) {
                    population.advance(Step.of(new int[population.size()], 1, UpdateRule.MIXED, 1));
                    int done = step + 1;
                    sampling.checkpoint().save(out -> {
                        population.save(out);
                        out.writeInt(done);
                    });
                }
            }
            return new Estimate(
                    new DensityOfStates(List.of(Level.estimated(0, 0, 0, false)), OptionalDouble.empty()),
                    State.of(1, 1),
                    STEPS,
                    parameters,
                    Map.of(),
                    List.of());
        }
    }
}
