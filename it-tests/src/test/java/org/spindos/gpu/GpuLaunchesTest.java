package org.spindos.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.VectorBackend;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.Spindos;
import org.spindos.tempering.ParallelTempering;

/** The number and the sizes of the launches that a GPU would get. */
class GpuLaunchesTest {
    private static final Spindos SPINDOS = Spindos.create();
    private static final Execution EXECUTION = Execution.standard();
    /** The share of a run after which its pilot is over. */
    private static final double PAST_THE_PILOT = 0.1;

    @Test
    void aDefaultAnnealFillsADevice() {
        assertFills(new EntropicPopulationAnnealing(), 300_000, 20_000);
    }

    @Test
    void aDefaultTemperingFillsADevice() {
        assertFills(new ParallelTempering(), 20_000, 2_500);
    }

    /** A small population shares each site's bonds among a work-group, and a large one has work-items enough without. */
    @ParameterizedTest
    @CsvSource({
        "pmj, 48, 300, sweep_dense, 320",
        "gaussian, 48, 300, sweep_dense, 320",
        "pmj, 10, 65536, sweep_integer, 1024",
        "gaussian, 10, 65536, sweep_real, 4096"
    })
    void aCompleteGraphTakesOneLaunchForASweep(String kind, int spins, int size, String kernel, long items) {
        Instance instance = generate(kind, "complete:" + spins);
        int[] parents = IntStream.range(0, size).toArray();
        try (Population tested = Devices.gpu().populate(instance, size, 1, EXECUTION);
                Population vector = new VectorBackend().populate(instance, size, 1, EXECUTION)) {
            long[] launches = new long[2];
            for (int k = 0; k < launches.length; k++) {
                Step step = Step.of(parents, 2 / instance.spread(), UpdateRule.MIXED, 1 + k)
                        .withStrata(Step.MAX_STRATUM);
                Traffic.LAST_WORK_ITEMS.clear();
                long before = Traffic.LAUNCHES.sum();
                assertThat(tested.advance(step)).isEqualTo(vector.advance(step));
                launches[k] = Traffic.LAUNCHES.sum() - before;
            }
            assertThat(tested.energies()).isEqualTo(vector.energies());
            assertThat(launches[1] - launches[0]).isEqualTo(1);
            assertThat(Traffic.LAST_WORK_ITEMS).containsEntry(kernel, items);
        }
    }

    private static void assertFills(Sampler sampler, long leastInSweeps, long leastElsewhere) {
        SweepBackend gpu = Devices.gpu();
        Instance torus = generate("pmj", "torus:32x32");
        int size = defaultPopulation(sampler, torus);
        try (Population population = gpu.populate(torus, size, 1, EXECUTION)) {
            Traffic.LAST_WORK_ITEMS.clear();
            population.advance(Step.of(new int[size], 0.5, UpdateRule.MIXED, 1)
                    .withStrata(Population.BLOCK)
                    .withHistograms(new int[] {size})
                    .withCosts());
        }
        Map<String, Long> items = Map.copyOf(Traffic.LAST_WORK_ITEMS);
        System.out.println(sampler.name() + ", " + size + " replicas, work-items: " + items);
        long busy = (size + Population.BLOCK - 1L) / Population.BLOCK * torus.spins() / 2;
        assertThat(busy).isGreaterThan(leastInSweeps);
        assertThat(items.get("sweep_unit")).as("few are idle").isBetween(busy, busy * 6 / 5);
        for (String kernel : List.of("gather", "store", "count_costs", "count_bonds", "add_counts", "fill_bins")) {
            assertThat(items.get(kernel)).as(kernel).isGreaterThan(leastElsewhere);
        }
    }

    /** Starts a run without a budget on {@code vector}, and stops it once it has chosen its population. */
    private static int defaultPopulation(Sampler sampler, Instance instance) {
        Cancellation cancellation = new Cancellation();
        Execution execution = EXECUTION.withCancellation(cancellation).withProgress(done -> {
            if (done > PAST_THE_PILOT) {
                cancellation.cancel();
            }
        });
        List<Integer> sizes = new ArrayList<>();
        Sampling sampling = new Sampling(Budget.automatic(), 1, notingSizes(sizes), execution);
        try {
            sampler.sample(instance, Parameters.defaults(), sampling);
        } catch (CancellationException stopped) {
            // It had no part of a result to give yet.
        }
        return sizes.get(sizes.size() - 1);
    }

    private static SweepBackend notingSizes(List<Integer> sizes) {
        SweepBackend vector = new VectorBackend();
        Class<?>[] types = {SweepBackend.class};
        return (SweepBackend) Proxy.newProxyInstance(
                SweepBackend.class.getClassLoader(), types, (self, method, args) -> {
                    try {
                        Object result = method.invoke(vector, args);
                        if (result instanceof Population population) {
                            sizes.add(population.size());
                        }
                        return result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    private static Instance generate(String kind, String graph) {
        return SPINDOS.generate(Lattices.parse(graph), GenerateRequest.of(kind).withSeed(1))
                .instance();
    }
}
