package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static final Graph PATH = Lattices.square(3, 1);

    @Test
    void energyIsOffsetMinusBondsMinusFields() {
        Instance instance = Instance.of(
                PATH, new long[] {2, -4}, new long[] {6, 0, 0}, new EnergyScale(Rational.of(1, 4), Rational.of(10)));
        assertThat(instance.scale().unit()).isEqualTo(Rational.of(1, 2));
        assertThat(instance.energy(State.of(1, 1, 1))).isEqualTo(10 - 0.5 + 1 - 1.5);
        assertThat(instance.energy(State.of(-1, 1, -1))).isEqualTo(10 + 0.5 - 1 + 1.5);
        assertThat(instance.negated().energy(State.of(1, 1, 1))).isEqualTo(-9);
        assertThat(instance.bound()).isEqualTo(6);
    }

    @Test
    void levelSpacingIsFourExactlyWhenAllEnergiesAllowIt() {
        Set<Integer> seen = new HashSet<>();
        SmallInstances.stream(1, 1000, 2).forEach(instance -> {
            long[] energies = SmallInstances.energies(instance);
            assertThat(Arrays.stream(energies)).allMatch(e -> (e - energies[0]) % 2 == 0);
            boolean fours = Arrays.stream(energies).allMatch(e -> (e - energies[0]) % 4 == 0);
            assertThat(instance.levelSpacing()).isEqualTo(fours ? 4 : 2);
            seen.add(instance.levelSpacing());
        });
        assertThat(seen).containsOnly(2, 4);
    }

    @Test
    void mirrorSymmetryMeansThatSomeFlipNegatesEveryEnergy() {
        Set<List<Boolean>> seen = new HashSet<>();
        SmallInstances.stream(2, 2000, 2).forEach(instance -> {
            long[] e = SmallInstances.energies(instance);
            boolean negated = IntStream.range(0, e.length)
                    .anyMatch(flip -> IntStream.range(0, e.length).allMatch(s -> e[s ^ flip] == -e[s]));
            assertThat(instance.isMirrorSymmetric()).isEqualTo(negated);
            seen.add(List.of(negated, instance.hasFields()));
        });
        assertThat(seen).hasSize(4);
    }

    @Test
    void spreadAndBoundDescribeTheSpectrum() {
        SmallInstances.stream(3, 200, 50).forEach(instance -> {
            long[] energies = SmallInstances.energies(instance);
            double variance = Arrays.stream(energies).map(e -> e * e).average().orElseThrow();
            assertThat(instance.spread()).isCloseTo(Math.sqrt(variance), within(1e-9));
            assertThat(Arrays.stream(energies)).allMatch(e -> Math.abs(e) <= instance.bound());
            assertThat(SmallInstances.energies(instance.negated()))
                    .isEqualTo(Arrays.stream(energies).map(e -> -e).toArray());
        });
    }

    /** Expected: sha256sum of the lines "3 1 0", "1:0 0", "1:1 0", "1:2 0", "0 1 1" and "1 2 -2". */
    @Test
    void fingerprintKeepsItsDefinition() {
        assertThat(Instance.of(PATH, new long[] {1, -2}).fingerprint()).isEqualTo("3d3b240aec3243e8e73514cf95f1c7ba");
    }

    @Test
    void fingerprintIgnoresHowTheHamiltonianWasWritten() {
        String plain = Instance.of(PATH, new long[] {1, -2}).fingerprint();
        Graph reversed = Graph.builder().edge(2, 1).edge(1, 0).build();
        EnergyScale thirds = new EnergyScale(Rational.of(1, 3), Rational.ZERO);
        assertThat(List.of(
                        Instance.of(reversed, new long[] {1, -2}),
                        Instance.of(Lattices.complete(3), new long[] {1, 0, -2}),
                        Instance.of(PATH, new long[] {3, -6}, new long[3], thirds),
                        Instance.of(PATH, new long[] {1, -2})
                                .withPlanted(new Planted(State.of(1, 1, -1), Rational.of(-3), List.of()))))
                .extracting(Instance::fingerprint)
                .containsOnly(plain);
    }

    @Test
    void fingerprintTellsDifferentHamiltoniansApart() {
        long[] bonds = {1, -2};
        assertThat(List.of(
                        Instance.of(PATH, bonds),
                        Instance.of(PATH, bonds).negated(),
                        Instance.of(PATH, new long[] {-2, 1}),
                        Instance.of(PATH, new long[] {2, -4}),
                        Instance.of(PATH, bonds, new long[] {0, 0, 1}, EnergyScale.IDENTITY),
                        Instance.of(PATH, bonds, new long[3], new EnergyScale(Rational.ONE, Rational.ONE)),
                        Instance.of(Graph.builder().edge(0, 1).edge(1, 3).build(), bonds),
                        Instance.of(
                                Graph.builder().edge(0, 1).edge(1, 2).node(3).build(), bonds)))
                .extracting(Instance::fingerprint)
                .doesNotHaveDuplicates();
    }

    @Test
    void refusesWhatDoesNotFit() {
        Map<String, Runnable> faults = Map.of(
                "at least one spin", () -> Instance.of(Graph.builder().build(), new long[0]),
                "do not fit", () -> Instance.of(PATH, new long[1]),
                "more than 2^60", () -> Instance.of(PATH, new long[] {Instance.MAX_BOUND, 1}),
                "2^60 units", () -> Instance.of(PATH, new long[] {Long.MIN_VALUE, 1}),
                "has 2 spins", () -> Instance.of(PATH, new long[2]).units(State.of(1, 1)),
                "+1 or -1, not 0", () -> State.of(1, 0),
                "must be positive", () -> new EnergyScale(Rational.ZERO, Rational.ZERO));
        faults.forEach((cause, fault) -> assertThatThrownBy(fault::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
    }
}
