package org.spindos.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInput;
import java.io.DataOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;
import org.spindos.model.State;

class CalibrationTest {
    private static final int SPINS = 4;
    private static final long LONGER_THAN_A_WINDOW_NANOS = 30_000_000;

    /** The budget is over before any step ends, as when the first has to wait for the compiler. */
    @Test
    void theFirstStepIsBookedButNeverTimed() {
        StepRecorder backend = new StepRecorder();
        RunContext context = new RunContext(
                Contexts.paramagnet(SPINS),
                Parameters.defaults(),
                new Sampling(Budget.ofSeconds(1e-9), 1, backend, Execution.standard()),
                Observer.NONE);

        Calibration.flipsPerSecond(context, Step.MAX_STRATUM);

        assertThat(backend.steps).hasSize(2);
        Step step = backend.steps.get(0);
        assertThat(context.spending().flips()).isEqualTo(2L * step.size() * step.sweeps() * SPINS);
    }

    private static final class StepRecorder implements SweepBackend, Population {
        final List<Step> steps = new ArrayList<>();

        @Override
        public String name() {
            return "recorder";
        }

        @Override
        public String description() {
            return "Records its steps";
        }

        @Override
        public int priority() {
            return -1;
        }

        @Override
        public int capacity(Instance instance, Execution execution) {
            return size();
        }

        @Override
        public Population populate(Instance instance, int size, long seed, Execution execution) {
            return this;
        }

        @Override
        public Population restore(Instance instance, DataInput in, long seed, Execution execution) {
            return this;
        }

        @Override
        public int size() {
            return BLOCK;
        }

        @Override
        public long[] energies() {
            return new long[size()];
        }

        @Override
        public State state(int replica) {
            return State.fromDownSpins(SPINS, spin -> false);
        }

        @Override
        public Outcome advance(Step step) {
            steps.add(step);
            long end = System.nanoTime() + LONGER_THAN_A_WINDOW_NANOS;
            while (System.nanoTime() < end) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            return new Outcome(List.of(), List.of(), state(0), 0);
        }

        @Override
        public void save(DataOutput out) {}

        @Override
        public void close() {}
    }
}
