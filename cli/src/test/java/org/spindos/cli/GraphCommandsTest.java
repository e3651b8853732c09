package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Level;

class GraphCommandsTest {
    @TempDir
    Path folder;

    /**
     * Wannier's entropy is 0.32307 a spin. The ground states are critical, so on a torus ln Omega = s N + c + O(1 / N), and the
     * difference of two sizes loses the constant.
     */
    @Test
    void theTriangularAntiferromagnetTendsToWanniersEntropy() {
        double wannier = 0.32307;
        double[] lnCounts =
                IntStream.of(3, 6, 9).mapToDouble(this::lnGroundStates).toArray();
        assertThat(new double[] {wannier, lnCounts[2] / 81, lnCounts[1] / 36, lnCounts[0] / 9})
                .isSorted();
        double coarse = (lnCounts[1] - lnCounts[0]) / (36 - 9);
        double fine = (lnCounts[2] - lnCounts[1]) / (81 - 36);
        assertThat(fine).isCloseTo(wannier, within(Math.min(0.001, Math.abs(coarse - wannier))));
    }

    @Test
    void aRandomGraphFollowsTheSeedUnlessItHasItsOwn() {
        assertThat(ferromagnet("regular:20x3", 1))
                .isEqualTo(ferromagnet("regular:20x3", 1))
                .isNotEqualTo(ferromagnet("regular:20x3", 2));
        assertThat(ferromagnet("regular:20x3:1", 2)).isEqualTo(ferromagnet("regular:20x3", 1));
        Invocation drawn = Invocation.of("generate", "ferromagnet", "--graph", "regular:20x3")
                .succeeds();
        assertThat(drawn.out())
                .isEqualTo(ferromagnet("regular:20x3", drawn.err().strip().replaceFirst(".*seed ", "")));
        Invocation.of("generate", "pmj", "--graph", "regular:7x3").fails(2, "must be even");
    }

    /** A ring of five has a cut of four edges at most, and 2 x - 3 y + 4 x y is highest, at 3, for x = y = 1. */
    @ParameterizedTest
    @CsvSource({
        "exact, ''",
        "sample --flips 1e6 --seed 1, ', the highest seen'",
        "lowest, ''",
        "draw --beta inf --seed 1, ''",
        "draw --beta 1 --seed 1, ', the highest seen'"
    })
    void summariesGiveTheCutOrTheMaximum(String command, String seen) throws IOException {
        Path ring = Files.writeString(folder.resolve("ring.mc"), "5 5\n1 2 1\n2 3 1\n3 4 1\n4 5 1\n1 5 1\n");
        Path qubo = Files.writeString(folder.resolve("f.qubo"), "p qubo 0 2 2 1\n0 0 2\n1 1 -3\n0 1 4\n");
        assertThat(summary(command, ring)).containsPattern("cut +4" + seen + "; cut = \\(5 - E\\) / 2");
        assertThat(summary(command, qubo, "--maximise"))
                .containsPattern("maximum +3" + seen + "; energies are the negated");
        assertThat(summary(command, qubo)).doesNotContainPattern("(?m)^(maximum|cut)");
    }

    private static String summary(String command, Object... more) {
        return Invocation.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(more))
                        .toArray())
                .succeeds()
                .out();
    }

    private static String ferromagnet(String graph, Object seed) {
        return Invocation.of("generate", "ferromagnet", "--graph", graph, "--seed", seed)
                .succeeds()
                .out();
    }

    private double lnGroundStates(int side) {
        Path instance = folder.resolve(side + ".txt");
        Path counts = folder.resolve(side + ".json");
        Invocation.of("generate", "pmj", "--graph", "triangular:" + side, "-p", "negative=1", "-o", instance)
                .succeeds();
        Invocation.of("exact", instance, "--levels", 1, "-o", counts).succeeds();
        Level ground = ResultFiles.read(counts).dos().lowest();
        // Each triangle has one unsatisfied bond of three.
        assertThat(ground.energy()).isEqualTo(-side * side);
        return ground.lnCount();
    }
}
