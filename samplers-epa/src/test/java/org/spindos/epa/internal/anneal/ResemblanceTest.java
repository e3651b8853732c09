package org.spindos.epa.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Execution;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.State;

/** Pairs of random states that share some spins. The false-alarm rate of the class is below 1e-3. */
class ResemblanceTest {
    private static final int PAIRS = 128;
    private static final Instance TORUS = Instance.of(
            Lattices.torus(30, 30), LongStream.generate(() -> 1).limit(1800).toArray());

    @ParameterizedTest
    @CsvSource({"0, 0", "450, 0.483", "900, 1"})
    void theMeanIsTheShareOfTheBondsThatRelativesHaveInCommon(int sharedSpins, double sharedBonds) {
        assertThat(resemblance(sharedSpins).mean()).isCloseTo(sharedBonds, within(0.012));
    }

    @Test
    void oneFrozenBondStandsOut() {
        assertThat(resemblance(0).strongest()).isZero();
        assertThat(resemblance(2).strongest()).isPositive();
        assertThat(resemblance(2).mean()).isLessThan(0.012);
    }

    @Test
    void aPopulationOfEqualStatesHasNotForgotten() {
        State up = State.fromDownSpins(TORUS.spins(), i -> false);
        assertThat(compare(IntStream.range(0, 2 * PAIRS).mapToObj(j -> up).toList())
                        .mean())
                .isOne();
    }

    private static Resemblance resemblance(int sharedSpins) {
        SplittableRandom random = new SplittableRandom(1);
        List<State> states = new ArrayList<>();
        for (int pair = 0; pair < PAIRS; pair++) {
            State one = State.fromDownSpins(TORUS.spins(), i -> random.nextBoolean());
            states.add(one);
            states.add(
                    State.fromDownSpins(TORUS.spins(), i -> i < sharedSpins ? one.spin(i) < 0 : random.nextBoolean()));
        }
        return compare(states);
    }

    private static Resemblance compare(List<State> states) {
        int[] seconds = IntStream.range(0, PAIRS).map(pair -> 2 * pair + 1).toArray();
        return Resemblance.of(TORUS, states::get, seconds, Execution.standard());
    }
}
