package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.Support;
import org.spindos.api.SweepBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.tempering.ParallelTempering;

/**
 * A swap is right only if its partners are independent. Their random numbers matter most with one sweep between swaps, and in a ferromagnet, where shared numbers pull replicas together. The
 * false-alarm rate is below 1e-4.
 */
class TemperingSwapsTest {
    private static final double MAX_ERRORS = 5.5;
    private static final String BETAS = "0.2,0.5,0.9";
    private static final Instance LADDER = Instance.of(Lattices.parse("square:2x3"), new long[] {1, 1, 1, 1, 1, 1, 1});

    @Test
    void swapsAreUnbiased() {
        assertThat(worstDeviation(new VectorBackend())).isLessThan(MAX_ERRORS);
        assertThat(worstDeviation(new ToyBackend(ToyBackend.Flaw.NONE))).isLessThan(MAX_ERRORS);
    }

    @Test
    void partnersThatShareTheirNumbersWouldShow() {
        assertThat(worstDeviation(new ToyBackend(ToyBackend.Flaw.ONE_STRATUM))).isGreaterThan(MAX_ERRORS);
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 192, 512})
    void partnersNeverShareAStratum(int chains) {
        Sampler tempering = new ParallelTempering();
        List<Step> steps = new ArrayList<>();
        Sampling sampling = new Sampling(
                Budget.ofFlips(3e6), 1, new ToyBackend(ToyBackend.Flaw.NONE, steps::add), Specimens.EXECUTION);
        tempering.sample(LADDER, Parameters.of(tempering, Map.of("chains", chains, "betas", BETAS)), sampling);
        List<Boolean> shared = steps.stream()
                .flatMap(step -> IntStream.range(0, step.size())
                        .filter(r -> step.parent(r) != r)
                        .mapToObj(r -> step.parent(r) / step.stratum() == r / step.stratum()))
                .toList();
        assertThat(shared).containsOnly(false);
    }

    /** Returns the largest deviation of a level from its exact count, in units of its error without the allowance for bias. */
    private static double worstDeviation(SweepBackend backend) {
        Sampler tempering = new ParallelTempering();
        Parameters parameters = Parameters.of(tempering, Map.of("sweeps", 1, "betas", BETAS));
        Estimate estimate = tempering.sample(
                LADDER, parameters, new Sampling(Budget.ofFlips(3e7), 1, backend, Specimens.EXECUTION));
        double[] biases = estimate.diagnostics().get(Support.TABLE).column("bias");
        List<Level> exact = Enumerated.dos(LADDER).levels();
        return IntStream.range(0, exact.size())
                .mapToDouble(k -> {
                    Level level = estimate.dos().at(exact.get(k).energy()).orElseThrow();
                    return Math.abs(level.lnCount() - exact.get(k).lnCount())
                            / Math.sqrt(level.error() * level.error() - biases[k] * biases[k]);
                })
                .max()
                .orElseThrow();
    }
}
