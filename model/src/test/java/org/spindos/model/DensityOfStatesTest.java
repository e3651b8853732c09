package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DensityOfStatesTest {
    @Test
    void exactLevelsHaveLogarithmsBeyondTheRangeOfADouble() {
        assertThat(Level.exact(0, BigInteger.ONE).lnCount()).isZero();
        assertThat(Level.exact(0, BigInteger.valueOf(3).pow(4000)).lnCount())
                .isCloseTo(4000 * Math.log(3), within(1e-11));
    }

    @Test
    void findsLevelsByEnergyWhateverTheSignOfZero() {
        for (double zero : new double[] {0.0, -0.0}) {
            DensityOfStates dos = dos(-2, zero, 2);
            assertThat(dos.at(0.0)).contains(dos.levels().get(1));
            assertThat(dos.at(-0.0)).contains(dos.levels().get(1));
            assertThat(dos.at(-2)).contains(dos.lowest());
            assertThat(dos.at(1)).isEmpty();
        }
    }

    @Test
    void countsBecomeLevelsInTheUsersEnergies() {
        EnergyScale scale = new EnergyScale(Rational.of(1, 10), Rational.ONE);
        DensityOfStates dos =
                new ExactCounts(ones(-3, 0, 3), Optional.of(new Binning(3)), true).toDensityOfStates(scale);
        assertThat(dos.levels()).extracting(Level::energy).containsExactly(0.7, 1.0, 1.3);
        assertThat(dos.binWidth()).hasValue(0.3);
    }

    @Test
    void levelsThatADoubleCannotTellApartAreAdded() {
        long far = 1L << 58;
        ExactCounts counts = new ExactCounts(ones(0, far, far + 2), Optional.empty(), true);
        assertThat(counts.toDensityOfStates(EnergyScale.IDENTITY).levels())
                .containsExactly(Level.exact(0, BigInteger.ONE), Level.exact(0x1p58, BigInteger.TWO));
    }

    @Test
    void theLowestLevelsAreLowestWhateverTheOrderOfTheMap() {
        ExactCounts counts = new ExactCounts(ones(-4, 0, 4).descendingMap(), Optional.empty(), true);
        assertThat(counts.lowest(2)).isEqualTo(new ExactCounts(ones(-4, 0), Optional.empty(), false));
        assertThat(counts.lowest(3).complete()).isTrue();
    }

    @Test
    void tablesHaveNamedColumns() {
        Table table = new Table(List.of("a", "b"), List.of(List.of(1.0, 2.0), List.of(3.0, 4.0)));
        assertThat(table.column("b")).containsExactly(2, 4);
        assertThatThrownBy(() -> table.column("c")).hasMessageContaining("no column 'c'");
    }

    @Test
    void refusesMalformedValues() {
        Map<String, Runnable> faults = Map.of(
                "at least one level", () -> dos(),
                "must ascend", () -> dos(1, 1),
                "ln count = NaN", () -> Level.estimated(0, Double.NaN, 0, true),
                "error = -1", () -> Level.estimated(0, 0, -1, true),
                "occupied levels only",
                        () -> new ExactCounts(new TreeMap<>(Map.of(0L, BigInteger.ZERO)), Optional.empty(), true),
                "does not fit", () -> new Table(List.of("a"), List.of(List.of())));
        faults.forEach((cause, fault) -> assertThatThrownBy(fault::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause));
    }

    private static DensityOfStates dos(double... energies) {
        return new DensityOfStates(
                Arrays.stream(energies)
                        .mapToObj(e -> Level.estimated(e, 1, 0, true))
                        .toList(),
                OptionalDouble.empty());
    }

    private static NavigableMap<Long, BigInteger> ones(long... units) {
        NavigableMap<Long, BigInteger> counts = new TreeMap<>();
        Arrays.stream(units).forEach(level -> counts.put(level, BigInteger.ONE));
        return counts;
    }
}
