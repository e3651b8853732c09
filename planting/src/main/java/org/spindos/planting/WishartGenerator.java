package org.spindos.planting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Rational;

/**
 * Plants a ground state on the complete graph with the Wishart ensemble, as in Perera et al.'s Chook.
 *
 * <p>J is minus the sum of w w' / N over M vectors w orthogonal to the planted state. Up to a constant, H is then the sum
 * of (w . s)^2 / 2N, which that state makes 0. The vectors are integers, so they are exactly orthogonal.
 */
public final class WishartGenerator implements InstanceGenerator {
    /** M / N. M is rounded, and at least 1. */
    public static final Parameter<Double> ALPHA =
            Parameter.real("alpha", "Vectors per spin", 0, 100).withDefault(0.75);

    /** What a vector is drawn from, before it is projected. */
    public static final Parameter<Entries> ENTRIES = Parameter.choice(
                    "entries", "The distribution of the vectors", Entries.class)
            .withDefault(Entries.GAUSSIAN);

    /** Gaussian entries are whole numbers of thousandths. */
    private static final int STEPS = 1000;

    private static final double MAX_PRODUCTS = 1e10;

    /** The distributions of a vector's entries. */
    public enum Entries {
        GAUSSIAN,
        /** +1 or -1, which gives couplings with a coarser unit. */
        BINARY
    }

    public WishartGenerator() {}

    @Override
    public String name() {
        return "wishart";
    }

    @Override
    public String description() {
        return "A planted ground state on the complete graph, from the Wishart ensemble";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ALPHA, ENTRIES);
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        int n = graph.size();
        if (n < 2 || graph.edgeCount() != (long) n * (n - 1) / 2) {
            throw new InputException("wishart needs a complete graph of at least 2 spins, such as complete:32");
        }
        if (parameters.get(ALPHA) == 0) {
            throw new InputException("parameter 'alpha' must be above 0");
        }
        long vectors = Math.max(1, Math.round(parameters.get(ALPHA) * n));
        if ((double) vectors * graph.edgeCount() > MAX_PRODUCTS) {
            throw new InputException(
                    vectors + " vectors of " + n + " spins exceed the limit of 1e10 products; lower alpha or N");
        }
        boolean binary = parameters.get(ENTRIES) == Entries.BINARY;
        UniformRandomProvider random = RandomWeights.stream(seed);
        PlantedInstanceBuilder planting = new PlantedInstanceBuilder(graph, random);
        long[] sums = new long[graph.edgeCount()];
        for (long m = 0; m < vectors; m++) {
            long[] w = binary ? binary(n, random) : gaussian(n, random);
            for (int edge = 0; edge < sums.length; edge++) {
                sums[edge] += w[graph.first(edge)] * w[graph.second(edge)];
            }
        }
        IntStream.range(0, sums.length).forEach(edge -> planting.add(edge, -sums[edge]));
        return planting.instance(Rational.of(1, n * (binary ? n * (n - 1L) : (long) STEPS * STEPS)));
    }

    /** Returns the vector times sqrt(N (N - 1)). */
    private static long[] binary(int n, UniformRandomProvider random) {
        long[] z = LongStream.generate(() -> RandomWeights.sign(random, 0.5))
                .limit(n)
                .toArray();
        long sum = Arrays.stream(z).sum();
        return Arrays.stream(z).map(entry -> n * entry - sum).toArray();
    }

    /** Rounds the running sums rather than the entries, so that the last is exactly 0. */
    private static long[] gaussian(int n, UniformRandomProvider random) {
        double[] z = ZigguratSampler.NormalizedGaussian.of(random).samples(n).toArray();
        double mean = Arrays.stream(z).sum() / n;
        double scale = STEPS * Math.sqrt(n / (n - 1.0));
        long[] w = new long[n];
        double running = 0;
        long rounded = 0;
        for (int i = 0; i < n; i++) {
            running += scale * (z[i] - mean);
            w[i] = (i == n - 1 ? 0 : Math.round(running)) - rounded;
            rounded += w[i];
        }
        return w;
    }
}
