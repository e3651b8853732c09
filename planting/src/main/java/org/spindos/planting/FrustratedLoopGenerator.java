package org.spindos.planting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Rational;

/**
 * Plants a ground state with frustrated loops (Hen et al. 2015), with an optional cap on |J| (King et al. 2015).
 *
 * <p>Every bond of a loop agrees with the planted state, except one. Any state breaks at least one bond of such a loop,
 * so the planted state minimises each loop, and their sum.
 */
public final class FrustratedLoopGenerator implements InstanceGenerator {
    /** Loops per spin. Their number is rounded, and at least 1. */
    public static final Parameter<Double> DENSITY =
            Parameter.real("density", "Loops per spin; by default the preset's", 0, 1000);

    /** Shorter loops are discarded. */
    public static final Parameter<Integer> MIN_LENGTH = Parameter.integer(
            "min-length", "The fewest bonds in a loop; by default the preset's", 3, Integer.MAX_VALUE);

    /** Longer loops are discarded. */
    public static final Parameter<Integer> MAX_LENGTH =
            Parameter.integer("max-length", "The most bonds in a loop; by default the preset's", 3, Integer.MAX_VALUE);

    /** Gives the density and the lengths that are not set. */
    public static final Parameter<Preset> PRESET = Parameter.choice(
                    "preset",
                    "plain: density 0.35, lengths from 8; hard, on Chimera: density 2.5, lengths 4 to 6",
                    Preset.class)
            .withDefault(Preset.PLAIN);

    /** An ensemble of loops. */
    public enum Preset {
        /** Long loops, few enough for any graph. */
        PLAIN(0.35, 8, Integer.MAX_VALUE),
        /** Many short loops: the hardest on Chimera that a scan has found. */
        HARD(2.5, 4, 6);

        private final double density;
        private final int minLength;
        private final int maxLength;

        Preset(double density, int minLength, int maxLength) {
            this.density = density;
            this.minLength = minLength;
            this.maxLength = maxLength;
        }
    }

    /** Walks avoid the edges whose |J| has reached this. */
    public static final Parameter<Integer> RANGE =
            Parameter.integer("range", "The largest |J|; by default there is no cap", 1, Integer.MAX_VALUE);

    private static final double MAX_BONDS = 5e6;
    /** The search gives up after looking at this many edges, and more for each bond placed: a second or two. */
    private static final long PATIENCE = 300_000_000;

    private static final long PATIENCE_PER_BOND = 2000;

    public FrustratedLoopGenerator() {}

    @Override
    public String name() {
        return "frustrated-loops";
    }

    @Override
    public String description() {
        return "A planted ground state, from random loops with one frustrated bond each";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PRESET, DENSITY, MIN_LENGTH, MAX_LENGTH, RANGE);
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        Preset preset = parameters.get(PRESET);
        double density = parameters.find(DENSITY).orElse(preset.density);
        if (density == 0) {
            throw new InputException("parameter 'density' must be above 0");
        }
        long loops = Math.max(1, Math.round(density * graph.size()));
        int minLength = parameters.find(MIN_LENGTH).orElse(preset.minLength);
        int maxLength = parameters.find(MAX_LENGTH).orElse(preset.maxLength);
        if (maxLength < minLength) {
            throw new InputException(
                    "max-length is " + maxLength + ", but min-length is " + minLength + "; lower that too");
        }
        int range = parameters.find(RANGE).orElse(Integer.MAX_VALUE);
        UniformRandomProvider random = RandomWeights.stream(seed);
        PlantedInstanceBuilder planting = new PlantedInstanceBuilder(graph, random);
        LoopWalker walker = new LoopWalker(graph, edge -> planting.load(edge) < range, random);
        requirePossible(walker.longestPossible(), loops, minLength);
        long allowed = PATIENCE;
        for (long placed = 0; placed < loops; ) {
            int[] loop = walker.walk();
            if (loop.length >= minLength && loop.length <= maxLength) {
                int[] weights = new int[loop.length];
                Arrays.fill(weights, 1);
                weights[random.nextInt(loop.length)] = -1;
                planting.addTerm(loop, weights);
                placed++;
                allowed += PATIENCE_PER_BOND * loop.length;
            } else if (walker.work() > allowed) {
                boolean capped = IntStream.range(0, graph.edgeCount()).anyMatch(edge -> planting.load(edge) >= range);
                throw new InputException("found only " + placed + " of " + loops + " loops of min-length " + minLength
                        + (maxLength < Integer.MAX_VALUE ? " and max-length " + maxLength : "")
                        + (capped
                                ? " that keep |J| within range " + range
                                        + "; lower the density or min-length, or raise the range"
                                : ": random walks on this graph close such loops rarely or never; lower min-length"));
            }
        }
        return planting.instance(Rational.ONE);
    }

    private static void requirePossible(int longest, long loops, int minLength) {
        if (longest == 0) {
            throw new InputException("frustrated loops need a graph with cycles, and this one has none");
        }
        if (minLength > longest) {
            throw new InputException(
                    "min-length is " + minLength + ", but no cycle of this graph is longer than " + longest);
        }
        if ((double) loops * minLength > MAX_BONDS) {
            throw new InputException(loops + " loops of min-length " + minLength
                    + " exceed the limit of five million bonds; lower the density");
        }
    }
}
