package org.spindos.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.model.Level;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "0.6931471806, 0.005, 2.000 +- 0.010",
        "7.0492548413, 0.05, 1152 +- 58",
        "7.0492548413, 0.6931471806, 1200 within a factor of 2",
        // 2^2000 = 1.14813e602
        "1386.2943611199, 0.01, (1.148 +- 0.011)e602",
        "1386.2943611199, 800, 1.1e602 within a factor of e^800"
    })
    void countsAreWrittenFromTheirLogarithms(double lnCount, double error, String expected) {
        assertThat(NumberText.count(Level.estimated(0, lnCount, error, true))).isEqualTo(expected);
    }

    @Test
    void exactCountsAreWholeUnlessTooLong() {
        assertThat(NumberText.count(Level.exact(0, BigInteger.TWO.pow(64)))).isEqualTo("18446744073709551616");
        assertThat(NumberText.count(Level.exact(0, BigInteger.TWO.pow(2000)))).isEqualTo("about 1.148131e602");
    }

    @ParameterizedTest
    @CsvSource({"-12933724, -12933724", "-0.0, 0", "-16.4, -16.4", "100, 100", "1.5e-20, 1.5e-20"})
    void energiesKeepTheirDigits(double energy, String expected) {
        assertThat(NumberText.energy(energy)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.1999992310531496, 1, 0.2", "0.1999992310531496, -2805, -561", "0.25, -3, -0.75"})
    void binsOfANearlyRoundWidthAreWrittenRound(double width, int bin, String expected) {
        assertThat(NumberText.binned(bin * width, width)).isEqualTo(expected);
    }

    @Test
    void anUnknownCountShowsNoFigure() {
        assertThat(NumberText.count(Level.unknown(0, 12, 100))).isEqualTo("unknown");
    }
}
