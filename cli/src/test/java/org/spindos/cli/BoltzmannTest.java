package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.State;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.Spindos;

/** Exact Boltzmann samples, drawn by enumeration, and biased ones. All is seeded. */
class BoltzmannTest {
    private static final int SPINS = 12;
    private static final Spindos SPINDOS = Spindos.create();
    private static final Instance GLASS = SPINDOS.generate(
                    Lattices.complete(SPINS), GenerateRequest.of("pmj").withSeed(2))
            .instance();
    private static final Result EXACT = SPINDOS.exact(GLASS, ExactRequest.defaults());
    private static final List<State> STATES = IntStream.range(0, 1 << SPINS)
            .mapToObj(code -> State.fromDownSpins(SPINS, i -> (code >> i & 1) != 0))
            .toList();

    @TempDir
    Path folder;

    @Test
    void theCommandRecoversBetaAndRejectsBias() throws IOException {
        String faithful = verdict(state -> Math.exp(-0.5 * GLASS.energy(state))).out();
        assertThat(faithful)
                .containsPattern("beta +0\\.(49|50)\\d+ \\+- 0\\.00")
                .contains("consistent with a Boltzmann", "consistent with fair", "with E");
        assertThat(verdict(state -> Math.exp(-0.5 * GLASS.energy(state)) * (state.spin(0) > 0 ? 1.3 : 1))
                        .out())
                .contains("consistent with a Boltzmann", "not sampled fairly");
        assertThat(verdict(state -> Math.exp(-0.6 * GLASS.energy(state)) + 300 * Math.exp(-0.2 * GLASS.energy(state)))
                        .out())
                .contains("rejected: not a Boltzmann");
        assertThat(folder.resolve("verdict.json")).content().contains("\"spindos-boltzmann\"", "\"rejected\": true");
        assertThat(verdict(state -> GLASS.energy(state) == EXACT.dos().lowest().energy() ? 1 : 0)
                        .out())
                .contains("at least", "not tested");
    }

    @Test
    void samplesOfAnotherProblemAreRefused() throws IOException {
        boltzmann("-1000\n").fails(2, "no state of the instance");
        boltzmann("-3\n").fails(2, "no state has");
        State state = STATES.stream()
                .filter(one -> GLASS.energy(one) != 0)
                .findFirst()
                .orElseThrow();
        boltzmann(String.join(",", GLASS.graph().labels()) + ",energy\n" + row(state) + "," + -GLASS.energy(state))
                .fails(2, "other --sign");
    }

    private Invocation verdict(ToDoubleFunction<State> weight) throws IOException {
        String rows = draw(STATES.stream().mapToDouble(weight).toArray(), 20_000, new Random(2))
                .mapToObj(code -> row(STATES.get(code)))
                .collect(Collectors.joining("\n"));
        return boltzmann(String.join(",", GLASS.graph().labels()) + "\n" + rows).succeeds();
    }

    private Invocation boltzmann(String samples) throws IOException {
        InstanceFiles.write(GLASS, folder.resolve("glass.txt"));
        ResultFiles.write(EXACT, folder.resolve("dos.json"));
        return Invocation.of(
                "boltzmann",
                Files.writeString(folder.resolve("samples.csv"), samples),
                "--instance",
                folder.resolve("glass.txt"),
                "--dos",
                folder.resolve("dos.json"),
                "-o",
                folder.resolve("verdict.json"));
    }

    private static String row(State state) {
        return IntStream.range(0, SPINS)
                .mapToObj(i -> Integer.toString(state.spin(i)))
                .collect(Collectors.joining(","));
    }

    private static IntStream draw(double[] weights, int count, Random random) {
        double[] sums = weights.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return random.doubles(count).mapToInt(u -> ~Arrays.binarySearch(sums, u * sums[sums.length - 1]));
    }
}
