package org.spindos.runtime.internal.parts;

import java.util.OptionalDouble;

/**
 * Sizes the rounds that lead to a precision, and says when to stop, after Stein's two-stage procedure.
 *
 * <p>Stopping at the first error below the target would pick errors that came out too small. So only a round that was
 * sized beforehand to pass the target with room to spare may end the job, and it holds most of the flips: the final
 * estimate and its error then owe little to the luck that led up to it.
 */
record PrecisionRule(double precision) {
    /** A final round aims at this share of the precision. */
    private static final double AIM = 0.8;
    /** A final round has at least this many times the flips of all before it. */
    private static final double FINAL_FACTOR = 3;

    private static final double GROWTH = 4;
    private static final double MAX_GROWTH = 16;
    /** An error is extrapolated over at most this factor in flips. */
    private static final double MAX_EXTRAPOLATION = 32;
    /** Beyond that, a round first brings the flips to this share of what seems needed. */
    private static final double INTERMEDIATE_SHARE = 0.125;

    /**
     * The size of a round.
     *
     * @param finalFor the energy of the level for which it may be the last
     */
    record Size(long flips, OptionalDouble finalFor) {
        static Size notFinal(double flips) {
            return new Size(RunSizes.rounded(flips), OptionalDouble.empty());
        }
    }

    boolean stopsAfter(Size round, LowestLevel level) {
        return level.meets(precision) && round.finalFor().equals(OptionalDouble.of(level.energy()));
    }

    /** Sizes the round after one that the sampler refused as too small. */
    Size afterRefusal(Size last) {
        return Size.notFinal(GROWTH * (double) last.flips());
    }

    /** The advice is the sampler's, for trusting the lowest level. */
    Size next(Size last, long spentFlips, LowestLevel level, OptionalDouble advice) {
        double spent = (double) spentFlips;
        if (!level.trusted()) {
            double flips = (double) last.flips();
            return Size.notFinal(Math.max(GROWTH * flips, Math.min(MAX_GROWTH * flips, advice.orElse(0))));
        }
        double needed = needed(spent, level);
        if (needed > MAX_EXTRAPOLATION * spent) {
            return Size.notFinal(Math.min(MAX_GROWTH * spent, INTERMEDIATE_SHARE * needed - spent));
        }
        return new Size(
                RunSizes.rounded(Math.max(FINAL_FACTOR * spent, needed - spent)), OptionalDouble.of(level.energy()));
    }

    /** Returns about the cap under which the precision would be reached. */
    double advisedCap(long spentFlips, LowestLevel level, OptionalDouble advice) {
        double spent = (double) spentFlips;
        return (double)
                RunSizes.rounded(level.trusted() ? needed(spent, level) : Math.max(GROWTH * spent, advice.orElse(0)));
    }

    /** The variance falls as 1 / flips. */
    private double needed(double spent, LowestLevel level) {
        double excess = level.error() / (AIM * precision);
        return spent * excess * excess;
    }
}
