package org.spindos.exact.internal.polynomial;

import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * The exponents {@code lowest + k * step} that can occur in a {@link PartitionPolynomial}. A state's exponent is its
 * broken weight b: the sum of the magnitudes of the couplings and fields that it violates. Its energy is 2b minus the
 * instance's bound.
 *
 * @param size how many values there are
 * @param mirrored whether the counts read the same from both ends
 */
public record ExponentRange(long lowest, int step, long size, boolean mirrored) {
    /**
     * Returns the range within proven limits.
     *
     * @param broken a lower bound on the broken weight
     * @param satisfied a lower bound on the rest of the weight
     */
    public static ExponentRange of(Instance instance, long broken, long satisfied) {
        boolean mirrored = instance.isMirrorSymmetric();
        long least = mirrored ? Math.max(broken, satisfied) : broken;
        long most = instance.bound() - (mirrored ? least : satisfied);
        int step = instance.levelSpacing() / 2;
        long any = (instance.units(State.fromDownSpins(instance.spins(), i -> false)) + instance.bound()) / 2;
        long lowest = least + Math.floorMod(any - least, step);
        return new ExponentRange(lowest, step, (most - lowest) / step + 1, mirrored);
    }

    /** Returns the number of evaluations needed. If the counts are mirrored, the value at x also gives that at 1/x. */
    long points() {
        return mirrored ? (size + 1) / 2 : size;
    }
}
