package org.spindos.wanglandau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Parameters;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.State;
import org.spindos.sampling.EnergyGrid;

class WalkerTest {
    @Test
    void aRiseIsAcceptedAsTheLibraryExponentialSays() {
        new SplittableRandom(1).longs(20_000).map(bits -> bits >> (bits & 63)).forEach(bits -> {
            int lane = (int) (bits >>> 40) & 3;
            double limit = -Math.log(WalkerRandom.uniform(bits, lane));
            assertThat(DoubleStream.of(Double.NEGATIVE_INFINITY, 0, limit / 2, limit - 1e-9)
                            .boxed())
                    .allMatch(rise -> WalkerRandom.accepts(rise, bits, lane));
            assertThat(DoubleStream.of(limit + 1e-9, limit + 1, 1e9).boxed())
                    .noneMatch(rise -> WalkerRandom.accepts(rise, bits, lane));
        });
    }

    /** Sixteen free spins in a field have binomial counts. The limit is about six times the scatter between seeds. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void levelsFirstSeenInPhaseTwoAreTakenInWithoutHarm(long seed) {
        int n = 16;
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, n).forEach(spin -> builder.field(spin, 1));
        Instance instance = builder.build();
        WalkSpace space = new WalkSpace(instance, EnergyGrid.of(instance, Parameters.defaults()));
        State start = State.fromDownSpins(n, spin -> spin % 2 == 0);
        Walker walker = new Walker(space, new EnergyWindow(0, n / 2, 1), start);
        WalkerRandom random = new WalkerRandom(seed);
        WalkerTeam team = new WalkerTeam(space, List.of(walker), List.of(new Extremes(space, start)));
        // Knowing so little, it finds its histogram flat at once.
        while (!walker.inPhaseTwo) {
            team.walk(1, random);
            walker.cool(WangLandau.Scheme.ONE_OVER_T, 0);
        }
        assertThat(walker.knows(0)).isFalse();
        for (int burst = 0; burst < 30_000; burst++) {
            team.walk(100, random);
            walker.cool(WangLandau.Scheme.ONE_OVER_T, 0);
        }
        for (int k = 1; k < n / 2; k++) {
            assertThat(walker.lnOmega(k) - walker.lnOmega(k - 1)).isCloseTo(Math.log((n - k + 1.0) / k), within(0.03));
        }
    }
}
