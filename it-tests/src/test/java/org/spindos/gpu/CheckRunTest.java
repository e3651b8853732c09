package org.spindos.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.api.UpdateRule;
import org.spindos.cpu.ScalarBackend;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.Spindos;

class CheckRunTest {
    private static final Execution EXECUTION = Execution.standard();
    private static final Spindos SPINDOS = Spindos.create();
    private static final Set<CheckRun> ALL = Set.of(CheckRun.values());

    /** After a deliberate change to the sweeps, record the checksums that this test shows. */
    @ParameterizedTest
    @EnumSource
    void theRecordedChecksumIsThatOfTheReference(CheckRun run) {
        long checksum =
                run.checksum((instance, size, seed) -> new ScalarBackend().populate(instance, size, seed, EXECUTION));
        assertThat(Long.toHexString(run.expectedChecksum)).isEqualTo(Long.toHexString(checksum));
    }

    @Test
    void togetherTheyLaunchEveryKernelOfAGpu() {
        Traffic.LAST_WORK_ITEMS.clear();
        fresh(ALL).require(ALL, new Cancellation());
        assertThat(Devices.unusedKernels()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "pmj, torus:4x4, sweep_unit, flip_blocks_integer, sweep_real",
        "range, torus:4x4, sweep_integer, flip_blocks_integer, sweep_real",
        "gaussian, torus:4x4, sweep_real, flip_blocks_real, sweep_integer",
        "pmj, complete:12, sweep_dense, flip_blocks_dense, sweep_real",
        "gaussian, complete:12, sweep_dense, flip_blocks_dense, sweep_integer"
    })
    void aJobIsCheckedOnceAndOnTheKernelsThatItUses(
            String kind, String graph, String forSpins, String forBlocks, String unused) {
        Instance instance = SPINDOS.generate(
                        Lattices.parse(graph), GenerateRequest.of(kind).withSeed(1))
                .instance();
        SweepBackend checked = Devices.on(Devices.gpuDevice(), fresh(ALL));
        SweepBackend unchecked = Devices.on(Devices.gpuDevice(), fresh(Set.of()));

        Traffic.LAST_WORK_ITEMS.clear();
        checked.populate(instance, 1, 1, EXECUTION).close();
        Set<String> covered = new HashSet<>(Traffic.LAST_WORK_ITEMS.keySet());
        assertThat(covered).contains(forSpins).doesNotContain(unused, forBlocks);
        Traffic.LAST_WORK_ITEMS.clear();
        launchesOfJob(unchecked, instance, SpinBlocks.none());
        assertThat(covered).containsAll(Traffic.LAST_WORK_ITEMS.keySet());

        SpinBlocks blocks = SpinBlocks.of(List.of(new int[] {0, 1}, new int[] {10, 11}));
        long plain = launchesOfJob(unchecked, instance, blocks);
        assertThat(Traffic.LAST_WORK_ITEMS).containsKey(forBlocks);
        assertThat(launchesOfJob(checked, instance, blocks))
                .as("with the check of the blocks")
                .isGreaterThan(plain);
        assertThat(launchesOfJob(checked, instance, blocks))
                .as("the second time")
                .isEqualTo(plain);
    }

    private static long launchesOfJob(SweepBackend backend, Instance instance, SpinBlocks blocks) {
        long before = Traffic.LAUNCHES.sum();
        int size = Population.BLOCK;
        Step step = Step.of(IntStream.range(0, size).toArray(), 1 / instance.spread(), UpdateRule.MIXED, 1)
                .withStrata(Step.MAX_STRATUM)
                .withBlockFlips(blocks);
        try (Population population = backend.populate(instance, size, 1, EXECUTION)) {
            population.advance(
                    instance.bound() < 1000
                            ? step.withHistograms(new int[] {size}).withCosts()
                            : step);
        }
        return Traffic.LAUNCHES.sum() - before;
    }

    private static CheckedDevice fresh(Set<CheckRun> due) {
        Device gpu = Devices.gpuDevice();
        return new CheckedDevice(gpu, CheckedDevice.of(gpu)::program, due);
    }
}
