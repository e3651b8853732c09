package org.spindos.sampling.histogram;

import java.util.List;
import java.util.Optional;
import org.spindos.api.Support;
import org.spindos.model.Level;
import org.spindos.sampling.Numerics;

/** The count of one cell, with its error and the evidence for both. */
final class CellEstimate {
    /** A level's counts must be spread as if evenly over this many blocks for its error bar to mean something. */
    private static final double MIN_BLOCKS = 20;

    /** Counts that come in lots of this size from few blocks are those of a few replicas that stay in one valley. */
    private static final double COUNTS_PER_STAY = 10;

    /** A cell is unknown if temperatures that say nothing hold more than this share of its exposure. */
    private static final double MAX_UNINFORMATIVE = 0.5;

    final long centre;

    private final double[] lnCounts;
    private final boolean known;
    private final boolean inThinValley;
    private final double scatter;
    private final double deficit;

    /** What its neighbours add to the error. */
    private double missingShare;

    private double support;
    private boolean hasLostValley;

    private CellEstimate(long centre, CellCounts counts, Weighting weighting, boolean inEquilibrium) {
        this.centre = centre;
        lnCounts = counts.lnCounts(weighting);

        double blocks = counts.spread();
        deficit = ColdDeficit.of(counts);
        // A level seen in k blocks is known no better than from k counts.
        double least = blocks >= MIN_BLOCKS ? 0 : 1 / Math.sqrt(blocks);
        scatter = Math.max(least, Jackknife.error(lnCounts));

        support = Math.min(Math.min(blocks / MIN_BLOCKS, counts.support()), inEquilibrium ? Double.MAX_VALUE : 0.99);
        known = counts.exposureShare(ensemble -> !ensemble.informative()) <= MAX_UNINFORMATIVE;
        hasLostValley = deficit > Support.MAX_ERROR;
        inThinValley = deficit > Support.MAX_ERROR
                || (blocks < MIN_BLOCKS && Numerics.sum(counts.totals) >= COUNTS_PER_STAY * blocks);
    }

    /** Uses the temperatures in equilibrium alone if they suffice for trust, and otherwise all. Nothing, if none has counts. */
    static Optional<CellEstimate> of(
            long centre, List<TemperatureTerm> equilibrated, List<TemperatureTerm> all, Weighting weighting) {
        CellCounts sound = new CellCounts(equilibrated, centre);
        Optional<CellEstimate> inEquilibrium = of(centre, sound, weighting, true);
        if (equilibrated.size() == all.size()
                || inEquilibrium.filter(CellEstimate::isTrusted).isPresent()) {
            return inEquilibrium;
        }
        Optional<CellEstimate> whole = of(centre, new CellCounts(all, centre), weighting, false);
        whole.ifPresent(cell -> cell.hasLostValley =
                inEquilibrium.filter(CellEstimate::hasLostValley).isPresent());
        return whole;
    }

    private static Optional<CellEstimate> of(
            long centre, CellCounts counts, Weighting weighting, boolean inEquilibrium) {
        return Double.isNaN(counts.spread())
                ? Optional.empty()
                : Optional.of(new CellEstimate(centre, counts, weighting, inEquilibrium));
    }

    /**
     * Allows for a neighbour that only a thinly sampled valley has. That valley is likely to have about as many states
     * here, of which as large a share may be missing, although another valley fills this level evenly.
     */
    void allowFor(CellEstimate neighbour) {
        if (neighbour.inThinValley && support >= 1) {
            double ratio = StrictMath.exp(neighbour.lnCounts[Jackknife.ALL] - lnCounts[Jackknife.ALL]);
            missingShare = Math.max(
                    missingShare, Math.min(1, ratio * StrictMath.expm1(neighbour.scatter + neighbour.deficit)));
        }
    }

    Level toLevel(double energy, int spins) {
        return known
                ? Level.estimated(energy, lnCounts[Jackknife.ALL], error(), isTrusted())
                : Level.unknown(energy, lnCounts[Jackknife.ALL], spins);
    }

    /** Returns the direction of its error; an unknown count is correlated with none. */
    double[] direction() {
        return known ? Jackknife.deviations(lnCounts) : new double[Jackknife.BLOCKS];
    }

    /** Returns the part of the error that stands for a valley which may be missing. */
    double bias() {
        return known ? Math.sqrt(deficit * deficit + missingShare * missingShare) : 0;
    }

    double support() {
        return support;
    }

    /** Tells whether temperatures that seem to be in equilibrium lack a valley that has a good part of this level. */
    boolean hasLostValley() {
        return hasLostValley;
    }

    /** Nothing tells how many states a lost valley has further out in the spectrum. */
    void distrustIfBeyond(CellEstimate lost) {
        support = (lost.centre < 0 ? centre <= lost.centre : centre >= lost.centre) ? 0 : support;
    }

    private double error() {
        return Math.sqrt(scatter * scatter + bias() * bias());
    }

    private boolean isTrusted() {
        return Support.isEnough(support, error());
    }
}
