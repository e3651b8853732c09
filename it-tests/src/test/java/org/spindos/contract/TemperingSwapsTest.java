package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spindos.api.Budget;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.cpu.VectorBackend;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.tempering.ParallelTempering;

/**
 * A swap is right only if its partners are independent. Their random numbers matter most with one sweep between swaps. The
 * false-alarm rate is below 1e-4.
 */
class TemperingSwapsTest {
    private static final double MAX_ERRORS = 5.5;
    private static final Instance GLASS = Enumerated.glass();

    @Test
    void swapsAreUnbiased() {
        assertThat(worstDeviation(new VectorBackend())).isLessThan(MAX_ERRORS);
        assertThat(worstDeviation(new ToyBackend(ToyBackend.Flaw.NONE))).isLessThan(MAX_ERRORS);
    }

    @Test
    void partnersThatShareTheirNumbersWouldShow() {
        assertThat(worstDeviation(new ToyBackend(ToyBackend.Flaw.ONE_STRATUM))).isGreaterThan(2 * MAX_ERRORS);
    }

    /** Returns the largest deviation of a level from its exact count, in units of its error. */
    private static double worstDeviation(SweepBackend backend) {
        Sampler tempering = new ParallelTempering();
        Parameters parameters =
                Parameters.of(tempering, Map.of("sweeps", 1, "betas", "0.1,0.25,0.4,0.6/0.1,0.25,0.4,0.6"));
        DensityOfStates estimate = tempering
                .sample(GLASS, parameters, new Sampling(Budget.ofFlips(1e7), 1, backend, Specimens.EXECUTION))
                .dos();
        return Enumerated.dos(GLASS).levels().stream()
                .mapToDouble(exact -> estimate.at(exact.energy())
                        .map(level -> Math.abs(level.lnCount() - exact.lnCount()) / level.error())
                        .orElseThrow())
                .max()
                .orElseThrow();
    }
}
