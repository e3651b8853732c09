package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Rational;
import org.spindos.model.State;
import org.spindos.model.internal.RoundingNoise;

/** The change of variables between bits and spins, x = (1 + s) / 2, in exact integers. */
final class BinaryVariables {
    private BinaryVariables() {}

    /** Takes the weights of -sum Q x x - sum q x, and returns the same function of spins. */
    static Instance toSpins(Instance bits, Source source, Consumer<String> warnings) {
        Graph graph = bits.graph();
        // The weights can grow to three times their sum. Seventeen-digit numbers then give up their last digit.
        long divisor = bits.bound() > Instance.MAX_BOUND / 4 ? 10 : 1;
        Rational unit = bits.scale().unit().times(divisor);
        if (divisor > 1 && unit.compareTo(Rational.ONE) > 0) {
            throw source.error("the values are too large to be held exactly as spins; rescale them");
        }
        long[] couplings = new long[graph.edgeCount()];
        long[] fields = new long[graph.size()];
        long constant = 0;
        for (int i = 0; i < fields.length; i++) {
            fields[i] = 2 * rounded(bits.field(i), divisor);
            constant += fields[i];
        }
        for (int e = 0; e < couplings.length; e++) {
            couplings[e] = rounded(bits.coupling(e), divisor);
            fields[graph.first(e)] += couplings[e];
            fields[graph.second(e)] += couplings[e];
            constant += couplings[e];
        }
        Rational quarter = unit.dividedBy(Rational.of(4));
        int[] noise = noisyFields(couplings, fields, quarter);
        if (noise.length > 0) {
            warnings.accept(
                    source.path() + ": as spins, " + noise.length
                            + " of the variables have a field of 1e-12 of the largest weight or less; that is rounding noise, and is taken as 0");
            Arrays.stream(noise).forEach(i -> fields[i] = 0);
        }
        return Instance.of(graph, couplings, fields, new EnergyScale(quarter, quarter.times(-constant)));
    }

    /** A model without fields that was turned into a QUBO in doubles gets back fields of about 1e-16. */
    private static int[] noisyFields(long[] couplings, long[] fields, Rational unit) {
        BigDecimal size = BigDecimal.valueOf(unit.doubleValue());
        LongStream strongest = Arrays.stream(couplings).map(Math::abs).max().stream();
        return Arrays.stream(RoundingNoise.among(LongStream.concat(Arrays.stream(fields), strongest)
                        .mapToObj(weight -> size.multiply(BigDecimal.valueOf(weight)))
                        .toList()))
                .filter(i -> i < fields.length)
                .toArray();
    }

    /** Returns the coefficient of a bit, in units, if H is written as offset + sum Q x x + sum q x. */
    static long linear(Instance spins, int i) {
        long sum = -spins.field(i);
        for (int k = 0; k < spins.graph().degree(i); k++) {
            sum += spins.coupling(spins.graph().incidentEdge(i, k));
        }
        return 2 * sum;
    }

    static long quadratic(Instance spins, int edge) {
        return -4 * spins.coupling(edge);
    }

    /** Returns the energy when all bits are 0. */
    static Rational offset(Instance spins) {
        long units = spins.units(State.fromDownSpins(spins.spins(), i -> true));
        return spins.scale().unit().times(units).plus(spins.scale().offset());
    }

    private static long rounded(long value, long divisor) {
        return Long.signum(value) * ((Math.abs(value) + divisor / 2) / divisor);
    }
}
