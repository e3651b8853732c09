package org.spindos.planting;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Rational;

/** What the generators with independent weights share. Users replay seeds, so the order of the draws never changes. */
final class RandomWeights {
    /** Real weights are whole numbers of millionths, so that a file with six decimals holds them exactly. */
    static final long MILLION = 1_000_000;

    static final EnergyScale MILLIONTHS = new EnergyScale(Rational.of(1, MILLION), Rational.ZERO);
    static final double MAX_REAL_WEIGHT = 1000;
    static final Parameter<Double> NEGATIVE = Parameter.real(
                    "negative", "Probability that a bond is antiferromagnetic", 0, 1)
            .withDefault(0.5);

    private RandomWeights() {}

    static UniformRandomProvider stream(long seed) {
        return RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    /** Draws all couplings before any field, so that adding fields leaves a seed's couplings as they were. */
    static Instance instance(Graph graph, EnergyScale scale, LongSupplier coupling, LongSupplier field) {
        long[] couplings = new long[graph.edgeCount()];
        long[] fields = new long[graph.size()];
        Arrays.setAll(couplings, edge -> coupling.getAsLong());
        Arrays.setAll(fields, spin -> field.getAsLong());
        return Instance.of(graph, couplings, fields, scale);
    }

    /** Returns -1 with the given probability, else +1. */
    static long sign(UniformRandomProvider random, double negative) {
        return random.nextDouble() < negative ? -1 : 1;
    }

    /** Returns a parameter's value in millionths, and refuses one that would have to be rounded. */
    static long millionths(Parameters parameters, Parameter<Double> parameter) {
        BigDecimal value = BigDecimal.valueOf(parameters.get(parameter)).stripTrailingZeros();
        if (value.scale() > 6) {
            throw new InputException(
                    "parameter '" + parameter.name() + "' can have at most six decimals, not " + value);
        }
        return value.movePointRight(6).longValueExact();
    }
}
