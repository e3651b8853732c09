package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.formats.ResultFiles;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Spectrum;
import org.spindos.model.Thermodynamics;

/** The commands that take a result of spectrum=lower, on a frustrated torus whose spectrum is not symmetric. */
class LowerSpectrumCommandsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void sampleAndCount() {
        Invocation.of("generate", "pmj", "--graph", "torus:5x7", "--seed", 1, "-o", file("glass.txt"))
                .succeeds();
        Invocation.of("exact", file("glass.txt"), "-o", file("exact.json")).succeeds();
        assertThat(sample("lower.json").out()).contains("lower: for beta >= 0");
    }

    @Test
    void bothKindsOfFileSaySo() throws IOException {
        sample("lower.csv");

        assertThat(ResultFiles.read(file("lower.json")).dos().spectrum()).isEqualTo(Spectrum.LOWER);
        assertThat(Files.readString(file("lower.csv"))).startsWith("energy,lnCount,error,trusted,lowerSpectrum,");
    }

    @Test
    void thermoAndReportTakeNoNegativeBeta() {
        assertThat(Invocation.of("thermo", file("lower.json"), "--beta", "0:0.5:0.1")
                        .succeeds()
                        .out())
                .doesNotContain("not trusted");
        Invocation.of("thermo", file("lower.json"), "--beta", "-1:1:0.5").fails(2, "negative", "spectrum=lower");
        Invocation.of("report", file("lower.json"), "--beta", "-1:1:0.5", "-o", file("report.html"))
                .fails(2, "negative", "spectrum=lower");
    }

    @Test
    void compareMissesNothingEitherWay() {
        assertThat(Invocation.of("compare", file("lower.json"), file("exact.json"))
                        .succeeds()
                        .out())
                .contains("missed        none", "are left out")
                .doesNotContain("infinite");
        assertThat(Invocation.of("compare", file("exact.json"), file("lower.json"))
                        .succeeds()
                        .out())
                .doesNotContain("unexpected");
    }

    /** The samples have no noise, and the counts' errors enter the fit's: a fit is rejected in under one run of 1,000. */
    @Test
    void boltzmannFitsFromBetaZeroOnAndRefusesBelow() throws IOException {
        assertThat(boltzmann(0.5).succeeds().out())
                .containsPattern("beta +0\\.(4[5-9]|5[0-4])")
                .doesNotContain("rejected");
        boltzmann(0).succeeds();
        boltzmann(-0.1).fails(2, "negative", "spectrum=lower");
        boltzmann(-5).fails(2, "negative", "spectrum=lower");
    }

    /** Fits 10,000 samples that are spread exactly as the exact counts expect. */
    private static Invocation boltzmann(double beta) throws IOException {
        DensityOfStates exact = ResultFiles.read(file("exact.json")).dos();
        double lnZ = Thermodynamics.at(exact, 35, beta).lnZ().value();
        Path reads = Files.writeString(
                file("reads.csv"),
                exact.levels().stream()
                        .map(level -> level.energy() + ","
                                + Math.round(1e4 * Math.exp(level.lnCount() - beta * level.energy() - lnZ)))
                        .collect(Collectors.joining("\n", "energy,count\n", "\n")));
        return Invocation.of("boltzmann", reads, "--instance", file("glass.txt"), "--dos", file("lower.json"));
    }

    private static Invocation sample(String output) {
        return Invocation.of(
                        "sample",
                        file("glass.txt"),
                        "-p",
                        "spectrum=lower",
                        "--flips",
                        2e7,
                        "--seed",
                        1,
                        "-o",
                        file(output))
                .succeeds();
    }

    private static Path file(String name) {
        return folder.resolve(name);
    }
}
