package org.spindos.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.Checkpoint;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

class ResumableSamplerTest {
    private static final Instance INSTANCE = Contexts.paramagnet(2);
    private static final State GROUND = State.of(new int[] {1, 1});

    @Test
    void phasesEndAtTheirSharesOfTheBudget() {
        Counting sampler = new Counting();
        Estimate estimate = sampler.sample(
                INSTANCE, Parameters.defaults(), sampling(Budget.ofFlips(1000), Execution.standard(), new Memory()));
        assertThat(sampler.epochs).containsExactly(30, 70);
        assertThat(estimate.flips()).isEqualTo(1000);
        assertThat(estimate.complete()).isTrue();
        assertThat(estimate.warnings()).containsExactly("always", "doubt");
        assertThat(estimate.parameters().toMap()).isEmpty();
    }

    @Test
    void aRunWithoutABudgetRecordsAScheduleThatReplaysIt() {
        Sampling automatic = sampling(Budget.automatic(), Execution.standard(), Checkpoint.NONE);
        Parameters recorded = new Counting()
                .sample(INSTANCE, Parameters.defaults(), automatic)
                .parameters();
        assertThat(recorded.get(SharedParameters.SCHEDULE)).isEqualTo("10,6,20");
        Counting replay = new Counting();
        replay.sample(INSTANCE, recorded.with(SharedParameters.SCHEDULE, "10,2,9"), automatic);
        assertThat(replay.epochs).containsExactly(2, 7);
    }

    @ParameterizedTest
    @CsvSource({"'10,4', has 3 numbers", "'10,4,4', needs an epoch", "'10,0,4', needs an epoch"})
    void aScheduleThatCannotWorkIsNamed(String schedule, String cause) {
        Parameters parameters = Parameters.defaults().with(SharedParameters.SCHEDULE, schedule);
        assertThatThrownBy(() -> new Counting()
                        .sample(
                                INSTANCE,
                                parameters,
                                sampling(Budget.automatic(), Execution.standard(), Checkpoint.NONE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aCancelledRunIsSavedAndGivesWhatItHasMeasured() {
        Memory checkpoint = new Memory();
        assertThatThrownBy(() -> cancelAt(0.2, checkpoint)).isInstanceOf(CancellationException.class);
        Estimate partial = cancelAt(0.5, checkpoint);
        assertThat(partial.flips()).isEqualTo(500);
        assertThat(partial.complete()).isFalse();
        assertThat(partial.advisedFlips()).isEmpty();
        assertThat(partial.warnings()).hasSize(2).startsWith("always").anyMatch(text -> text.contains("interrupted"));

        Counting resumed = new Counting();
        resumed.sample(
                INSTANCE, Parameters.defaults(), sampling(Budget.ofFlips(1000), Execution.standard(), checkpoint));
        assertThat(resumed.epochs).containsExactly(0, 50);
    }

    @Test
    void aReaderIsToldTheVersionAndANewerOneIsRefused() {
        Memory checkpoint = new Memory();
        Sampling sampling = sampling(Budget.ofFlips(1000), Execution.standard(), checkpoint);
        new Counting().sample(INSTANCE, Parameters.defaults(), sampling);
        Counting newer = new Counting();
        newer.version = 2;
        newer.sample(INSTANCE, Parameters.defaults(), sampling);
        assertThat(newer.versionRead).isEqualTo(1);
        assertThatThrownBy(() -> new Counting().sample(INSTANCE, Parameters.defaults(), sampling))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("version 2");
    }

    @Test
    void aStateBelowTheLowestLevelIsAWarning() {
        Counting sampler = new Counting();
        sampler.lowestLevel = 0;
        assertThat(sampler.sample(
                                INSTANCE,
                                Parameters.defaults(),
                                sampling(Budget.ofFlips(100), Execution.standard(), Checkpoint.NONE))
                        .warnings())
                .anyMatch(text -> text.contains("has missed the ground state"));
    }

    private static Estimate cancelAt(double share, Checkpoint checkpoint) {
        Cancellation cancellation = new Cancellation();
        Execution execution = Execution.standard()
                .withCancellation(cancellation)
                .withProgress(done -> {
                    if (done >= share) {
                        cancellation.cancel();
                    }
                });
        return new Counting()
                .sample(INSTANCE, Parameters.defaults(), sampling(Budget.ofFlips(1000), execution, checkpoint));
    }

    private static Sampling sampling(Budget budget, Execution execution, Checkpoint checkpoint) {
        return new Sampling(budget, 1, SweepBackend.none(), execution, checkpoint);
    }

    /** Spends ten flips in each epoch, and counts the epochs of its two phases. */
    private static final class Counting extends ResumableSampler {
        final int[] epochs = new int[2];
        int version = 1;
        int versionRead;
        double lowestLevel = -2;

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String description() {
            return "A sampler for tests";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(SharedParameters.SCHEDULE);
        }

        @Override
        protected int stateVersion() {
            return version;
        }

        @Override
        protected SamplerRun restore(RunContext context, DataInput in, int saved) throws IOException {
            versionRead = saved;
            assertThat(in.readUTF()).isEqualTo("state");
            return start(context);
        }

        @Override
        protected SamplerRun start(RunContext context) {
            context.spending().planFlips(200);
            EpochSchedule schedule = context.phases(0.3, 1);
            schedule.chooseEpochLength(() -> 10);
            return new SamplerRun() {
                @Override
                public boolean isOver() {
                    return schedule.isOver();
                }

                @Override
                public void advance() {
                    epochs[schedule.phase()]++;
                    context.lowest().offer(GROUND);
                    context.spend(schedule.epochLength());
                    schedule.finishEpoch();
                }

                @Override
                public void save(DataOutput out) throws IOException {
                    out.writeUTF("state");
                }

                @Override
                public boolean hasMeasurements() {
                    return schedule.epochsSince(1) > 0;
                }

                @Override
                public EstimateBuilder estimate() {
                    Level level = Level.estimated(lowestLevel, 0, 1, false);
                    return new EstimateBuilder(new DensityOfStates(List.of(level), OptionalDouble.empty()))
                            .doubt("doubt")
                            .warning("always")
                            .advise(1e9);
                }
            };
        }
    }

    /** Is never due, so it holds only the save at the end of a call. */
    private static final class Memory implements Checkpoint {
        private ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public <T> Optional<T> restore(Loader<T> loader) {
            try {
                DataInput in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
                return bytes.size() == 0 ? Optional.empty() : Optional.of(loader.readFrom(in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public void save(Content content) {
            bytes = new ByteArrayOutputStream();
            try {
                content.writeTo(new DataOutputStream(bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
