package org.spindos.exact.internal.polynomial;

import org.spindos.api.Cancellation;
import org.spindos.exact.internal.modular.Residues;
import org.spindos.exact.internal.modular.SmallPrime;

/** A way to evaluate the sum over all states of x^(broken weight), modulo a prime. Several threads may use it. */
public interface PartitionPolynomial {
    /** Returns the cells that an evaluation needs. */
    long cells();

    /** Returns the time of an evaluation, in nanoseconds on one core, for cells of this many lanes. */
    double nanos(int lanes);

    /** Returns the value at each lane's point, or 0 where the method fails at that point. */
    long[] at(long[] points, SmallPrime prime, Residues residues, Cancellation cancellation);
}
