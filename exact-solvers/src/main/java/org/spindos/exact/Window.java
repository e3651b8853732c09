package org.spindos.exact;

import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * The values {@code lowest + k * step} that a state's broken weight b can take: the sum of the magnitudes of the
 * couplings and fields that it violates. Its energy is 2b minus the instance's bound.
 *
 * @param size how many values there are
 * @param mirrored whether the counts read the same from both ends
 */
record Window(long lowest, int step, long size, boolean mirrored) {
    /**
     * Returns the window within proven limits.
     *
     * @param broken a lower bound on the broken weight
     * @param satisfied a lower bound on the rest of the weight
     */
    static Window of(Instance instance, long broken, long satisfied) {
        boolean mirrored = instance.isMirrorSymmetric();
        long least = mirrored ? Math.max(broken, satisfied) : broken;
        long most = instance.bound() - (mirrored ? least : satisfied);
        int step = instance.levelSpacing() / 2;
        long any = (instance.units(State.fromDownSpins(instance.spins(), i -> false)) + instance.bound()) / 2;
        long lowest = least + Math.floorMod(any - least, step);
        return new Window(lowest, step, (most - lowest) / step + 1, mirrored);
    }

    /** Returns the points at which the polynomial must be evaluated. With a mirror, each gives a second value. */
    long points() {
        return mirrored ? (size + 1) / 2 : size;
    }
}
