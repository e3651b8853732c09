package org.spindos.wanglandau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.State;
import org.spindos.sampling.EnergyGrid;

class WalkerTeamTest {
    /** The plain algorithm, with every energy computed afresh, must take the very same steps from the same random numbers. */
    @ParameterizedTest
    @CsvSource({
        "torus:4, 1, false, 4",
        "torus:4, 3, false, 3",
        "torus:3, 2, true, 4",
        "complete:16, 1, true, 2",
        "complete:15, 1, false, 4",
        "torus:4, 1000000, false, 4",
        "torus:3, 5000, true, 1"
    })
    void eachLaneIsOneWangLandauWalker(String lattice, int range, boolean fields, int lanes) {
        SplittableRandom source = new SplittableRandom(range);
        WalkSpace space = randomSpace(Lattices.parse(lattice), range, fields, source);
        EnergyWindow window = new EnergyWindow(0, space.cells() - 1, 1);
        List<Walker> walkers = randomWalkers(space, window, lanes, source);
        List<State> starts = walkers.stream().map(walker -> walker.state).toList();
        List<Extremes> extremes = extremesOf(space, walkers);
        WalkerTeam team = new WalkerTeam(space, walkers, extremes);
        walkers.forEach(walker -> walker.lnF = 1 / 64.0);
        team.walk(20_000, new WalkerRandom(7));
        team.storeStates();

        for (int lane = 0; lane < lanes; lane++) {
            Walker plain = new Walker(space, window, starts.get(lane));
            double[] weights = new double[window.size()];
            plain.keepEstimateIn(weights, 0);
            plain.lnF = 1 / 64.0;
            WalkerRandom random = new WalkerRandom(7);
            long lowest = space.fold(space.instance.units(plain.state));
            for (int step = 0; step < 20_000; step++) {
                long bits = random.next();
                int site = WalkerRandom.spin(bits, space.spins());
                State next = State.fromDownSpins(space.spins(), i -> (plain.state.spin(i) < 0) != (i == site));
                int here = space.cell(space.instance.units(plain.state));
                int there = space.cell(space.instance.units(next));
                weights[here] += plain.lnF;
                if (!plain.knows(there)) {
                    plain.discover(there, weights[here]);
                }
                if (WalkerRandom.uniform(bits, lane) < Math.exp(weights[here] - weights[there])) {
                    plain.state = next;
                    lowest = Math.min(lowest, space.fold(space.instance.units(next)));
                }
            }
            assertThat(walkers.get(lane).state).isEqualTo(plain.state);
            assertThat(IntStream.range(0, weights.length).mapToObj(walkers.get(lane)::lnOmega))
                    .containsExactlyElementsOf(IntStream.range(0, weights.length)
                            .mapToObj(plain::lnOmega)
                            .toList());
            assertThat(extremes.get(lane).min).isEqualTo(lowest);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, false", "4, true", "1000000, false"})
    void exchangesKeepEachStateWithItsEnergy(int range, boolean fields) {
        SplittableRandom source = new SplittableRandom(range);
        WalkSpace space = randomSpace(Lattices.parse("torus:4"), range, fields, source);
        EnergyWindow window = new EnergyWindow(0, space.cells() - 1, 1);
        List<Walker> first = randomWalkers(space, window, 4, source);
        List<Walker> second = randomWalkers(space, window, 4, source);
        WalkerTeam one = new WalkerTeam(space, first, extremesOf(space, first));
        WalkerTeam other = new WalkerTeam(space, second, extremesOf(space, second));
        WalkerRandom random = new WalkerRandom(1);
        for (int round = 0; round < 200; round++) {
            long lanes = source.nextLong() & SpinLanes.ONES;
            one.walk(30, random);
            other.walk(30, random);
            one.storeStates();
            other.storeStates();
            List<State> expected = IntStream.range(0, 4)
                    .mapToObj(lane -> ((lanes & SpinLanes.bit(lane)) == 0 ? first : second).get(lane).state)
                    .toList();
            for (int lane = 0; lane < 4; lane++) {
                assertThat(one.cell(lane)).isEqualTo(space.cell(space.instance.units(first.get(lane).state)));
                assertThat(other.cell(lane)).isEqualTo(space.cell(space.instance.units(second.get(lane).state)));
                int at = lane;
                IntStream.range(0, space.cells()).forEach(cell -> {
                    first.get(at).expect(cell);
                    second.get(at).expect(cell);
                });
            }
            one.exchange(other, lanes);
            one.storeStates();
            assertThat(first.stream().map(walker -> walker.state)).containsExactlyElementsOf(expected);
        }
    }

    /**
     * Free spins in a field are the worst case, as a shared site means the same jump for walkers that agree on it. The mean of four
     * independent estimates has a quarter of their variance. With 1,000 teams the ratio scatters by 5%, so 20% is a false alarm
     * once in 10,000.
     */
    @Test
    void sharedSitesLeaveTheWalkersUncorrelated() {
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, 6).forEach(spin -> builder.field(spin, 1));
        Instance instance = builder.build();
        WalkSpace space = new WalkSpace(instance, EnergyGrid.of(instance, Parameters.defaults()));
        SplittableRandom source = new SplittableRandom(1);
        double singles = 0;
        double means = 0;
        for (int trial = 0; trial < 1000; trial++) {
            List<Walker> walkers = randomWalkers(space, new EnergyWindow(0, space.cells() - 1, 1), 4, source);
            WalkerTeam team = new WalkerTeam(space, walkers, extremesOf(space, walkers));
            WalkerRandom random = new WalkerRandom(source.nextLong());
            for (int burst = 0; burst < 100; burst++) {
                team.walk(100, random);
                walkers.forEach(walker -> walker.cool(WangLandau.Scheme.ONE_OVER_T, 0));
            }
            double sum = 0;
            for (Walker walker : walkers) {
                // The axis is folded, so the cell 0 holds both extremes.
                double deviation = walker.lnOmega(3) - walker.lnOmega(0) - Math.log(20 / 2.0);
                singles += deviation * deviation;
                sum += deviation;
            }
            means += sum * sum;
        }
        assertThat(means / singles).isCloseTo(1, within(0.2));
    }

    private static WalkSpace randomSpace(Graph graph, int range, boolean fields, SplittableRandom source) {
        InstanceBuilder builder = Instance.builder();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.coupling(
                    graph.first(edge),
                    graph.second(edge),
                    source.nextInt(1, range + 1) * (source.nextBoolean() ? 1 : -1));
        }
        IntStream.range(0, fields ? graph.size() : 0)
                .forEach(spin -> builder.field(spin, source.nextInt(-range, range + 1)));
        Instance instance = builder.build();
        return new WalkSpace(instance, EnergyGrid.of(instance, Parameters.defaults()));
    }

    private static List<Walker> randomWalkers(
            WalkSpace space, EnergyWindow window, int count, SplittableRandom source) {
        return IntStream.range(0, count)
                .mapToObj(lane ->
                        new Walker(space, window, State.fromDownSpins(space.spins(), i -> source.nextBoolean())))
                .toList();
    }

    private static List<Extremes> extremesOf(WalkSpace space, List<Walker> walkers) {
        return walkers.stream().map(walker -> new Extremes(space, walker.state)).toList();
    }
}
