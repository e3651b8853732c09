package org.spindos.planting;

import java.util.List;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** J = 1 on every edge, in an optional uniform field. The seed plays no part. */
public final class FerromagnetGenerator implements InstanceGenerator {
    /** The field h on every spin. */
    public static final Parameter<Double> FIELD = Parameter.real(
                    "field", "The field on every spin", -RandomWeights.MAX_REAL_WEIGHT, RandomWeights.MAX_REAL_WEIGHT)
            .withDefault(0.0);

    public FerromagnetGenerator() {}

    @Override
    public String name() {
        return "ferromagnet";
    }

    @Override
    public String description() {
        return "J = 1 on every edge";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIELD);
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        long field = RandomWeights.millionths(parameters, FIELD);
        return RandomWeights.instance(graph, RandomWeights.MILLIONTHS, () -> RandomWeights.MILLION, () -> field);
    }
}
