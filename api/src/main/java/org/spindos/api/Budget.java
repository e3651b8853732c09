package org.spindos.api;

import java.util.OptionalLong;
import org.spindos.model.InputException;

/** How much a sampler may spend in all, pre-runs included. */
public final class Budget {
    private static final double MAX_FLIPS = 1e18;
    private static final Budget AUTOMATIC = new Budget(OptionalLong.empty());

    private final OptionalLong flips;

    private Budget(OptionalLong flips) {
        this.flips = flips;
    }

    /** Leaves the choice to the sampler: some seconds' worth, or what its parameters imply. */
    public static Budget automatic() {
        return AUTOMATIC;
    }

    /** Asks for this many attempted flips, to be met within 10%. */
    public static Budget ofFlips(double flips) {
        if (!(flips >= 1 && flips <= MAX_FLIPS)) {
            throw new InputException("the number of flips must lie between 1 and 1e18, not " + flips);
        }
        return new Budget(OptionalLong.of(Math.round(flips)));
    }

    /** Returns the attempted flips, if the budget is stated in them. */
    public OptionalLong flips() {
        return flips;
    }

    @Override
    public String toString() {
        return flips.isPresent() ? flips.getAsLong() + " flips" : "automatic";
    }
}
