package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.gpu.Devices;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** Whole runs, through the entry point. */
class OpenClRunsTest {
    private static final Spindos SPINDOS = Spindos.create();

    @ParameterizedTest
    @CsvSource({"epa, pmj, torus:8x8", "epa, range, chimera:2", "epa, gaussian, torus:5x5", "pt, pmj, torus:7x7"})
    void aRunGivesTheLevelsOfVector(String method, String kind, String graph) {
        Devices.installed();
        Instance instance = SPINDOS.generate(
                        Lattices.parse(graph), GenerateRequest.of(kind).withSeed(1))
                .instance();
        SampleRequest request =
                SampleRequest.defaults().withMethod(method).withSeed(0).withBudget(Budget.ofFlips(1e8));
        Result result = SPINDOS.sample(instance, request.withDevice("0"));
        assertThat(((Result.Sampled) result.origin()).backend()).isEqualTo("opencl");
        assertThat(result.dos())
                .isEqualTo(
                        SPINDOS.sample(instance, request.withBackend("vector")).dos());
    }

    @Test
    void aBackendWithoutDevicesRefusesOne() {
        assertThatThrownBy(() -> SPINDOS.sample(
                        Fixtures.instance("pmj12"),
                        SampleRequest.defaults().withBackend("vector").withDevice("0")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no devices");
    }
}
