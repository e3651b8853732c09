package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Budget;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampling;
import org.spindos.api.StateFinder;
import org.spindos.api.SweepBackend;
import org.spindos.cpu.ScalarBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.gpu.Devices;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Measurement;
import org.spindos.tempering.ParallelTempering;

/** Observables on back ends that hand out their states one at a time. The false-alarm rate is below 1e-4. */
class StatesOnBackendsTest {
    private static final int SPINS = 8;
    private static final double BETA = 0.6;

    static List<StateFinder> samplers() {
        return List.of(new EntropicPopulationAnnealing(), new ParallelTempering());
    }

    /** On a ring, spins r apart have the correlation (t^r + t^(N - r)) / (1 + t^N), with t = tanh beta. */
    @ParameterizedTest
    @MethodSource("samplers")
    void aPluginBackendGivesTheOverlapOfARing(StateFinder sampler) {
        double t = Math.tanh(BETA);
        double exact = IntStream.range(0, SPINS)
                .mapToDouble(r -> Math.pow((Math.pow(t, r) + Math.pow(t, SPINS - r)) / (1 + Math.pow(t, SPINS)), 2))
                .average()
                .orElseThrow();
        Measurement q2 = observe(sampler, withoutDefaultMethods(SweepBackend.class, new ScalarBackend()))
                .values()
                .get(Observable.Q2);
        assertThat(q2.error()).isLessThan(0.02);
        assertThat(q2.value()).isCloseTo(exact, within(5 * q2.error()));
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void openClGivesTheFiguresOfVector(StateFinder sampler) {
        assertThat(observe(sampler, Devices.installed())).isEqualTo(observe(sampler, new VectorBackend()));
    }

    /** A plugin may implement only what it must, and then hands out its states through {@link Population#state}. */
    private static <T> T withoutDefaultMethods(Class<T> type, T whole) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            Object result = method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, args)
                    : method.invoke(whole, args);
            return result instanceof Population population
                    ? withoutDefaultMethods(Population.class, population)
                    : result;
        }));
    }

    private static Observations.AtBeta observe(StateFinder sampler, SweepBackend backend) {
        InstanceBuilder ring = Instance.builder();
        IntStream.range(0, SPINS).forEach(spin -> ring.coupling(spin, (spin + 1) % SPINS, 1));
        return sampler.observe(
                        ring.build(),
                        List.of(BETA),
                        true,
                        Parameters.defaults(),
                        new Sampling(Budget.ofFlips(2e6), 1, backend, Specimens.EXECUTION))
                .rows()
                .get(0);
    }
}
