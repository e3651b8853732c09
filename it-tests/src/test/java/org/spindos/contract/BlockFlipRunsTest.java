package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.gpu.Devices;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Level;
import org.spindos.model.Table;
import org.spindos.tempering.ParallelTempering;

/** Whole runs on six chains of three spins. Each comparison with enumeration has a false-alarm rate below 1e-5. */
class BlockFlipRunsTest {
    private static final Instance CHAINS = chains();

    static List<Sampler> samplers() {
        return List.of(new EntropicPopulationAnnealing(), new ParallelTempering());
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void theLowestLevelsAreRightWithinTheBudget(Sampler sampler) {
        Estimate estimate = sample(sampler, Map.of(), 5e7, new VectorBackend());
        for (Level exact : Enumerated.dos(CHAINS).levels().subList(0, 8)) {
            Level found = estimate.dos().at(exact.energy()).orElseThrow();
            assertThat(found.trusted()).isTrue();
            assertThat(found.error()).isLessThan(0.05);
            assertThat(found.lnCount()).isCloseTo(exact.lnCount(), within(5.5 * found.error()));
        }
        assertThat((double) estimate.flips()).isCloseTo(5e7, within(3.5e6));
        // The weak fields make the whole instance a block too.
        assertThat(estimate.diagnostics())
                .containsEntry(
                        Estimate.BLOCKS,
                        new Table(List.of("size", "count"), List.of(List.of(3.0, 6.0), List.of(18.0, 1.0))));
        assertThat(estimate.warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void openClGivesTheLevelsOfVector(Sampler sampler) {
        assertThat(sample(sampler, Map.of(), 1e6, Devices.installed()).dos())
                .isEqualTo(sample(sampler, Map.of(), 1e6, new VectorBackend()).dos());
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void aBackendWithoutTheMoveIsNamedOnceAndNeverAskedForIt(Sampler sampler) {
        List<Step> steps = new ArrayList<>();
        Estimate estimate = sample(sampler, Map.of(), 1e6, new ToyBackend(ToyBackend.Flaw.NONE, steps::add));
        assertThat(estimate.warnings())
                .filteredOn(warning -> warning.contains("'toy' has no block flips"))
                .hasSize(1);
        assertThat(steps).extracting(Step::blockFlips).containsOnly(SpinBlocks.none());
        assertThat(estimate.diagnostics()).doesNotContainKey(Estimate.BLOCKS);
    }

    @ParameterizedTest
    @MethodSource("samplers")
    void offLeavesSingleFlips(Sampler sampler) {
        Estimate off = sample(sampler, Map.of("block-flips", "off"), 1e6, new VectorBackend());
        assertThat(off.diagnostics()).doesNotContainKey(Estimate.BLOCKS);
        assertThat(off.dos())
                .isNotEqualTo(
                        sample(sampler, Map.of(), 1e6, new VectorBackend()).dos());
    }

    @Test
    void thePapersProtocolHasSingleFlipsAlone() {
        Sampler epa = new EntropicPopulationAnnealing();
        assertThat(sample(epa, Map.of("protocol", "paper"), 3e6, new VectorBackend())
                        .dos())
                .isEqualTo(sample(epa, Map.of("protocol", "paper", "block-flips", "off"), 3e6, new VectorBackend())
                        .dos());
    }

    private static Estimate sample(Sampler sampler, Map<String, ?> settings, double flips, SweepBackend backend) {
        return sampler.sample(
                CHAINS,
                Parameters.of(sampler, settings),
                new Sampling(Budget.ofFlips(flips), 1, backend, Specimens.EXECUTION));
    }

    private static Instance chains() {
        SplittableRandom random = new SplittableRandom(1);
        InstanceBuilder builder = Instance.builder();
        for (int chain = 0; chain < 6; chain++) {
            builder.coupling(3 * chain, 3 * chain + 1, 20).coupling(3 * chain + 1, 3 * chain + 2, 20);
            builder.field(3 * chain, random.nextInt(-1, 2));
            for (int other = 0; other < chain; other++) {
                builder.coupling(3 * chain + other % 3, 3 * other + chain % 3, random.nextBoolean() ? 1 : -2);
            }
        }
        return builder.build();
    }
}
