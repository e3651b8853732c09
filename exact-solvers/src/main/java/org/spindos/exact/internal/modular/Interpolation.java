package org.spindos.exact.internal.modular;

import java.util.Arrays;
import org.spindos.api.Cancellation;

/** Newton's interpolation modulo a {@link SmallPrime}. It takes any distinct points, so one can be left out. */
public final class Interpolation {
    private final SmallPrime modulus;
    private final double prime;
    private final double reciprocal;

    public Interpolation(SmallPrime modulus) {
        this.modulus = modulus;
        prime = (double) modulus.value();
        reciprocal = 1 / prime;
    }

    /** Returns the coefficients, from 0 to below the prime, of the polynomial with these values at these points. */
    public int[] coefficients(double[] points, double[] values, Cancellation cancellation) {
        int size = points.length;
        double[] newton = values.clone();
        double[] basis = new double[size];
        Arrays.fill(basis, 1);
        for (int k = 0; k < size; k++) {
            cancellation.check();
            newton[k] = (double) modulus.times((long) newton[k], modulus.power((long) basis[k], -1));
            subtractTerm(k, points, newton, basis);
        }
        double[] sum = new double[size];
        double[] raised = new double[size];
        for (int k = size - 1; k >= 0; k--) {
            cancellation.check();
            raised[0] = newton[k];
            System.arraycopy(sum, 0, raised, 1, size - 1 - k);
            multiplyOut(size - k, points[k], raised, sum);
        }
        return Arrays.stream(sum)
                .mapToInt(coefficient -> (int) Math.floorMod((long) coefficient, modulus.value()))
                .toArray();
    }

    // The compiler vectorises these two loops, because all their arrays share one index.
    private void subtractTerm(int k, double[] points, double[] newton, double[] basis) {
        double coefficient = newton[k];
        double point = points[k];
        for (int i = k + 1; i < points.length; i++) {
            newton[i] = reduce(newton[i] - coefficient * basis[i]);
            basis[i] = reduce(basis[i] * (points[i] - point));
        }
    }

    private void multiplyOut(int length, double point, double[] raised, double[] sum) {
        for (int i = 0; i < length; i++) {
            sum[i] = reduce(raised[i] - point * sum[i]);
        }
    }

    private double reduce(double value) {
        return Residues.reduce(value, prime, reciprocal);
    }
}
