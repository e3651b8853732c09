package org.spindos.exact.internal.polynomial;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.spindos.api.Cancellation;
import org.spindos.exact.internal.modular.Interpolation;
import org.spindos.exact.internal.modular.Residues;
import org.spindos.exact.internal.modular.SmallPrime;

/** The partition polynomial modulo one prime, at the powers g, g^2, ... of a generator. */
final class PolynomialValues {
    private final PartitionPolynomial polynomial;
    private final ExponentRange range;
    private final SmallPrime prime;
    private final long generator;
    private final int lanes;
    private int[] values;

    PolynomialValues(PartitionPolynomial polynomial, ExponentRange range, SmallPrime prime, int lanes) {
        this.polynomial = polynomial;
        this.range = range;
        this.prime = prime;
        this.lanes = lanes;
        generator = prime.generator();
        values = new int[(int) (range.points() + lanes - 1) / lanes * lanes];
    }

    /** Returns the evaluations that suffice if no point fails. */
    int batches() {
        return values.length / lanes;
    }

    /** Different batches may be evaluated at the same time. */
    void evaluate(int batch, Residues residues, Cancellation cancellation) {
        long[] points = new long[lanes];
        Arrays.setAll(points, lane -> point(batch * lanes + lane));
        residues.usePrime(prime);
        long[] found = polynomial.at(points, prime, residues, cancellation);
        for (int lane = 0; lane < lanes; lane++) {
            values[batch * lanes + lane] = (int) found[lane];
        }
    }

    /** Returns the count of each exponent in the range, after evaluating further points in place of any that failed. */
    int[] coefficients(Residues residues, Cancellation cancellation, AtomicLong failures) {
        double[] points = new double[(int) range.size()];
        double[] shifted = new double[points.length];
        for (int k = 0, known = 0; known < points.length; k++) {
            if (2L * range.step() * (k + 1) >= prime.value() - 1) {
                throw new IllegalStateException("the prime " + prime.value() + " has no further distinct points");
            }
            if (k == values.length) {
                values = Arrays.copyOf(values, k + lanes);
                evaluate(k / lanes, residues, cancellation);
            }
            if (values[k] == 0) {
                failures.incrementAndGet();
                continue;
            }
            // Divided by its lowest power, the polynomial is one in u = x^step.
            long u = prime.power(point(k), range.step());
            long value = prime.times(values[k], prime.power(point(k), -range.lowest()));
            points[known] = (double) u;
            shifted[known++] = (double) value;
            if (range.mirrored() && known < points.length) {
                points[known] = (double) prime.power(u, -1);
                shifted[known++] = (double) prime.times(value, prime.power(u, 1 - range.size()));
            }
        }
        return new Interpolation(prime).coefficients(points, shifted, cancellation);
    }

    private long point(int index) {
        return prime.power(generator, index + 1L);
    }
}
