package org.spindos.planting;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.spindos.api.InstanceGenerator;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** The Gaussian spin glass: independent normal couplings, rounded to six decimals. */
public final class GaussianGenerator implements InstanceGenerator {
    /** The mean of J. */
    public static final Parameter<Double> MEAN = Parameter.real(
                    "mean", "Mean of the couplings", -RandomWeights.MAX_REAL_WEIGHT, RandomWeights.MAX_REAL_WEIGHT)
            .withDefault(0.0);

    /** The standard deviation of J. */
    public static final Parameter<Double> DEVIATION = Parameter.real(
                    "deviation", "Standard deviation of the couplings", 0, RandomWeights.MAX_REAL_WEIGHT)
            .withDefault(1.0);

    /** The standard deviation of h, whose mean is 0. */
    public static final Parameter<Double> FIELD = Parameter.real(
                    "field", "Standard deviation of Gaussian fields of mean 0", 0, RandomWeights.MAX_REAL_WEIGHT)
            .withDefault(0.0);

    public GaussianGenerator() {}

    @Override
    public String name() {
        return "gaussian";
    }

    @Override
    public String description() {
        return "J normally distributed, to six decimals";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MEAN, DEVIATION, FIELD);
    }

    @Override
    public Instance generate(Graph graph, Parameters parameters, long seed) {
        double mean = parameters.get(MEAN);
        double deviation = parameters.get(DEVIATION);
        double field = parameters.get(FIELD);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(RandomWeights.stream(seed));
        return RandomWeights.instance(
                graph,
                RandomWeights.MILLIONTHS,
                () -> Math.round((mean + deviation * normal.sample()) * RandomWeights.MILLION),
                () -> Math.round(field * normal.sample() * RandomWeights.MILLION));
    }
}
