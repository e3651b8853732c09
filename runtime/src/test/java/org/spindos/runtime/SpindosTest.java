package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.util.Modules;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Budget;
import org.spindos.api.ExactSolver;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Plugins;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.SweepBackend;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.runtime.Fakes.Backend;
import org.spindos.runtime.Fakes.Solver;

class SpindosTest {
    private static final Instance BOND = Instance.builder().coupling(1, 2, 0.5).build();
    private static final SampleRequest SEEDED = SampleRequest.defaults().withSeed(0);
    private static final Backend SCALAR = new Backend("scalar", 0, "");
    private static final Backend VECTOR = new Backend("vector", 10, "");
    private static final Backend NO_VECTOR = new Backend("vector", 10, "the module is missing");
    private static final Backend EMULATOR = new Backend("emulator", -1, "");

    @Test
    void aResultRecordsTheRun() {
        Result result = with(SCALAR, VECTOR)
                .sample(BOND, SEEDED.withBudget(Budget.ofFlips(1000)).withParameters(Map.of("sweeps", "7")));

        assertThat(result.method()).isEqualTo("epa");
        assertThat(result.fingerprint()).isEqualTo(BOND.fingerprint());
        assertThat(result.parameters()).isEqualTo(Map.of("sweeps", 7));
        assertThat(result.warnings()).containsExactly("vector 0");
        assertThat(result.origin())
                .isEqualTo(new Result.Sampled(
                        "vector",
                        0,
                        OptionalLong.of(1000),
                        1001,
                        -0.5,
                        State.of(1, 1),
                        Map.of(),
                        OptionalDouble.empty(),
                        true));
    }

    @Test
    void anAbsentSeedIsDrawnAfreshAndRecorded() {
        Spindos spindos = with(VECTOR);
        Result first = spindos.sample(BOND, SampleRequest.defaults());
        Result second = spindos.sample(BOND, SampleRequest.defaults());

        assertThat(first.warnings()).containsExactly("vector " + ((Result.Sampled) first.origin()).seed());
        assertThat(first.warnings()).isNotEqualTo(second.warnings());
    }

    @Test
    void aGeneratorsDrawnSeedDrawsTheInstanceAgain() {
        Spindos spindos = with(VECTOR);
        GenerateRequest request = GenerateRequest.of("seeded");
        GeneratedInstance drawn = spindos.generate(BOND.graph(), request);

        assertThat(spindos.generate(BOND.graph(), request.withSeed(drawn.seed())))
                .isEqualTo(drawn);
        assertThat(spindos.generate(BOND.graph(), request).instance()).isNotEqualTo(drawn.instance());
    }

    @Test
    void fallingBackToScalarWarnsWithTheReason() {
        List<String> warnings =
                with(SCALAR, NO_VECTOR, EMULATOR).sample(BOND, SEEDED).warnings();

        assertThat(warnings).hasSize(2).endsWith("scalar 0");
        assertThat(warnings.get(0)).contains("scalar", "'vector'", "the module is missing");
    }

    @Test
    void otherChoicesDoNotWarn() {
        Spindos spindos = with(SCALAR, VECTOR, EMULATOR, new Backend("gpu", 20, "no device"));

        assertThat(spindos.sample(BOND, SEEDED).warnings()).containsExactly("vector 0");
        assertThat(spindos.sample(BOND, SEEDED.withBackend("scalar")).warnings())
                .containsExactly("scalar 0");
        assertThat(spindos.sample(BOND, SEEDED.withBackend("emulator")).warnings())
                .containsExactly("emulator 0");
    }

    @Test
    void anUnavailableBackendIsAnErrorWithItsReason() {
        assertThatThrownBy(() -> with(SCALAR, NO_VECTOR).sample(BOND, SEEDED.withBackend("vector")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the module is missing");
        assertThatThrownBy(() -> with(EMULATOR, NO_VECTOR).sample(BOND, SEEDED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the module is missing");
    }

    @Test
    void anExactResultRecordsTheCount() {
        Spindos spindos = solving(new Solver("a", 5), new Solver("auto", 2));
        Result result = spindos.exact(BOND, ExactRequest.defaults().withLevels(1));

        assertThat(result.method()).isEqualTo("auto");
        assertThat(result.origin()).isEqualTo(new Result.Counted("by auto", false));
        assertThat(result.dos().levels()).containsExactly(Level.exact(-0.5, BigInteger.TWO));
        assertThat(spindos.exact(BOND, ExactRequest.defaults().withMethod("a")).method())
                .isEqualTo("a");
    }

    @Test
    void aRefusalKeepsItsReason() {
        assertThatThrownBy(() -> solving(new Solver("auto", -1)).exact(BOND, ExactRequest.defaults()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("too hard for auto");
    }

    @Test
    void aBrokenPluginIsNamedAndLeftOut(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Sampler.class.getName()), "org.example.Missing\n");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            List<String> complaints = new ArrayList<>();
            Plugins.discover(Sampler.class, loader, complaints::add);
            assertThat(complaints).singleElement().asString().contains("org.example.Missing", folder.toString());
            assertThat(Spindos.create(loader).samplers().all())
                    .hasSameSizeAs(Spindos.create().samplers().all());
        }
    }

    private static Spindos with(SweepBackend... backends) {
        return of(List.of(), List.of(backends));
    }

    private static Spindos solving(ExactSolver... solvers) {
        return of(List.of(solvers), List.of());
    }

    private static Spindos of(List<ExactSolver> solvers, List<SweepBackend> backends) {
        return Spindos.of(
                new InstalledPlugins(
                        Plugins.of(Sampler.class, List.of(new Fakes.Echo("epa", ""))),
                        Plugins.of(ExactSolver.class, solvers),
                        Plugins.of(InstanceGenerator.class, List.of(new Fakes.SeedAsCoupling("seeded", ""))),
                        Plugins.of(SweepBackend.class, backends)),
                Modules.EMPTY_MODULE);
    }
}
