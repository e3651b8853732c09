package org.spindos.planting;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** The +-J spin glass: each coupling is +1 or -1, independently. */
public final class PlusMinusGenerator implements InstanceGenerator {
    /** The probability p of J = -1. */
    public static final Parameter<Double> NEGATIVE = RandomWeights.NEGATIVE;

    /** The magnitude of the fields, whose signs are random. */
    public static final Parameter<Double> FIELD = Parameter.real(
                    "field", "Magnitude of fields of random sign", 0, RandomWeights.MAX_REAL_WEIGHT)
            .withDefault(0.0);

    public PlusMinusGenerator() {}

    @Override
    public String name() {
        return "pmj";
    }

    @Override
    public String description() {
        return "J = +1 or -1 at random";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NEGATIVE, FIELD);
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        double negative = parameters.get(NEGATIVE);
        long field = RandomWeights.millionths(parameters, FIELD);
        UniformRandomProvider random = RandomWeights.stream(seed);
        return RandomWeights.instance(
                graph,
                RandomWeights.MILLIONTHS,
                () -> RandomWeights.sign(random, negative) * RandomWeights.MILLION,
                () -> RandomWeights.sign(random, 0.5) * field);
    }
}
