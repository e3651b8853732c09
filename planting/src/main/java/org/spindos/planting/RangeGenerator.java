package org.spindos.planting;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Range-k instances: each coupling is drawn independently from +-{1, ..., k}. */
public final class RangeGenerator implements InstanceGenerator {
    private static final int MAX_RANGE = 1_000_000;

    /** The largest |J|. */
    public static final Parameter<Integer> RANGE =
            Parameter.integer("range", "The largest |J|", 1, MAX_RANGE).withDefault(3);

    /** The probability of J &lt; 0. */
    public static final Parameter<Double> NEGATIVE = RandomWeights.NEGATIVE;

    /** The largest |h|, or 0 for no fields. */
    public static final Parameter<Integer> FIELD = Parameter.integer(
                    "field", "Fields are uniform on +-{1, ..., field}; 0 for none", 0, MAX_RANGE)
            .withDefault(0);

    public RangeGenerator() {}

    @Override
    public String name() {
        return "range";
    }

    @Override
    public String description() {
        return "J uniform on +-{1, ..., range}";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RANGE, NEGATIVE, FIELD);
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        int range = parameters.get(RANGE);
        double negative = parameters.get(NEGATIVE);
        int field = parameters.get(FIELD);
        UniformRandomProvider random = RandomWeights.stream(seed);
        return RandomWeights.instance(
                graph,
                EnergyScale.IDENTITY,
                () -> RandomWeights.sign(random, negative) * (1 + random.nextInt(range)),
                () -> field == 0 ? 0 : RandomWeights.sign(random, 0.5) * (1 + random.nextInt(field)));
    }
}
