package org.spindos.runtime;

import java.io.DataInput;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.spindos.api.Estimate;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.DensityOfStates;
import org.spindos.model.ExactCounts;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

/** Plugins whose answers show what they were handed. */
final class Fakes {
    static final Parameter<Integer> SWEEPS =
            Parameter.integer("sweeps", "sweeps", 1, 100).withDefault(10);

    private Fakes() {}

    /** A back end that is available if its obstacle is empty. */
    record Backend(String name, int priority, String obstacle) implements SweepBackend {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Optional<String> whyUnavailable() {
            return Optional.of(obstacle).filter(text -> !text.isEmpty());
        }

        @Override
        public int capacity(Instance instance, Execution execution) {
            return 0;
        }

        @Override
        public Population restore(Instance instance, DataInput in, long seed, Execution execution) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Population populate(Instance instance, int size, long seed, Execution execution) {
            throw new UnsupportedOperationException();
        }
    }

    /** Warns of its back end and seed. */
    record Echo(String name, String description) implements Sampler {
        @Override
        public List<Parameter<?>> parameters() {
            return List.of(SWEEPS);
        }

        @Override
        public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
            return new Estimate(
                    new DensityOfStates(List.of(Level.estimated(0, 0, 0, false)), OptionalDouble.empty()),
                    State.of(1, 1),
                    sampling.budget().flips().orElse(0) + 1,
                    parameters,
                    Map.of(),
                    List.of(sampling.backend().name() + " " + sampling.seed()));
        }
    }

    /** Knows the spectrum of one bond; refuses if its time is negative. */
    record Solver(String name, double seconds) implements ExactSolver {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
            if (seconds < 0) {
                throw new RefusedException("too hard for " + name);
            }
            return new BondPlan("by " + name, seconds, 0, levels.orElse(2));
        }
    }

    private record BondPlan(String description, double seconds, long bytes, int levels) implements ExactSolver.Plan {
        @Override
        public ExactCounts run() {
            return new ExactCounts(
                            new TreeMap<>(Map.of(-1L, BigInteger.TWO, 1L, BigInteger.TWO)), Optional.empty(), true)
                    .lowest(levels);
        }
    }

    /** Puts its seed on the one edge of a graph. */
    record SeedAsCoupling(String name, String description) implements InstanceGenerator {
        @Override
        public Instance generate(Graph graph, Parameters parameters, long seed) {
            return Instance.of(graph, new long[] {seed});
        }
    }
}
