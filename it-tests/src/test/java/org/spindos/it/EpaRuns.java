package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Sampling;
import org.spindos.cpu.VectorBackend;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.exact.EnumerationSolver;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.planting.GaussianGenerator;

/** Runs EPA and holds its results against exact ones. */
final class EpaRuns {
    static final EntropicPopulationAnnealing EPA = new EntropicPopulationAnnealing();

    /** With 64 blocks, a level lies this many error bars off with probability 1e-7 (Student's t). */
    private static final double MAX_Z = 6;

    private EpaRuns() {}

    static Sampling sampling(Budget budget, long seed) {
        return new Sampling(budget, seed, new VectorBackend(), Execution.standard());
    }

    static Estimate sample(Instance instance, double flips, long seed) {
        return sample(instance, Parameters.defaults(), flips, seed);
    }

    static Estimate sample(Instance instance, Parameters parameters, double flips, long seed) {
        return EPA.sample(instance, parameters, sampling(Budget.ofFlips(flips), seed));
    }

    static Instance gaussian(Graph graph, double field) {
        GaussianGenerator generator = new GaussianGenerator();
        return generator.generate(graph, Parameters.of(generator, Map.of("field", field)), 7);
    }

    static DensityOfStates enumerate(Instance instance, Map<String, ?> settings) {
        EnumerationSolver solver = new EnumerationSolver();
        return solver.plan(instance, OptionalInt.empty(), Parameters.of(solver, settings), Execution.standard())
                .run()
                .toDensityOfStates(instance.scale());
    }

    /** Asserts that exactly the right levels were found, and that each is trusted, right and precise. */
    static void assertAgrees(DensityOfStates found, DensityOfStates exact, double maxError) {
        assertThat(found.binWidth()).isEqualTo(exact.binWidth());
        assertThat(found.levels().stream().map(Level::energy))
                .containsExactlyElementsOf(
                        exact.levels().stream().map(Level::energy).toList());
        assertThat(found.levels()).allMatch(level -> level.trusted() && level.error() < maxError);
        assertThat(zScores(found, exact)).allMatch(z -> z < MAX_Z);
    }

    /** Returns by how many error bars each trusted level is off. */
    static List<Double> zScores(DensityOfStates found, DensityOfStates exact) {
        return found.levels().stream()
                .filter(Level::trusted)
                .map(level -> Math.abs(level.lnCount()
                                - exact.at(level.energy()).orElseThrow().lnCount())
                        / Math.max(level.error(), 1e-9))
                .toList();
    }
}
