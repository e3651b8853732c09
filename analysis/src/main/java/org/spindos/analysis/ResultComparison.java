package org.spindos.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spindos.api.Result;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.model.Comparison;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;

/** A result held against a reference, with the z-scores of the levels that both trust. Immutable. */
public final class ResultComparison {
    private final Comparison levels;
    private final double coveredUpTo;

    private ResultComparison(Comparison levels, double coveredUpTo) {
        this.levels = levels;
        this.coveredUpTo = coveredUpTo;
    }

    /**
     * Compares over the levels that both are meant to have.
     *
     * @throws InputException if the reference has other bins
     */
    public static ResultComparison of(Result result, DensityOfStates reference) {
        boolean partial = result.origin() instanceof Result.Counted count && !count.complete();
        return new ResultComparison(
                Comparison.of(result.dos(), partial ? upTo(reference, result.dos()) : reference, result.spins()),
                Math.min(result.dos().coveredUpTo(), reference.coveredUpTo()));
    }

    /**
     * Does the same with a reference that is a result, or a table read as one.
     *
     * @throws InputException if the reference is for another instance, or has other bins
     */
    public static ResultComparison between(Result result, Result reference) {
        TableResults.requireSameInstance(result, reference);
        return of(result, reference.dos());
    }

    /** Returns the comparison level by level, with Delta and the deviation of r10. */
    public Comparison levels() {
        return levels;
    }

    /** Returns the highest energy compared if either has only the lower spectrum, and infinity otherwise. */
    public double coveredUpTo() {
        return coveredUpTo;
    }

    /** Returns the levels that both trust. */
    public List<Comparison.Pair> trusted() {
        return levels.pairs().stream()
                .filter(pair -> pair.found().trusted() && pair.reference().trusted())
                .toList();
    }

    /** Counts the trusted levels that deviate by at most this many standard errors. */
    public long trustedWithin(double errors) {
        return trusted().stream().filter(pair -> Math.abs(pair.z()) <= errors).count();
    }

    /** Returns the trusted level of the largest |z|, if any is trusted. */
    public Optional<Comparison.Pair> worst() {
        return trusted().stream().max(Comparator.comparingDouble(pair -> Math.abs(pair.z())));
    }

    /** Cuts the reference off above an exact count of the lowest levels, so that the higher ones do not count as missed. */
    private static DensityOfStates upTo(DensityOfStates reference, DensityOfStates lowest) {
        double top = lowest.levels().get(lowest.levels().size() - 1).energy()
                + lowest.binWidth().orElse(0) / 2;
        List<Level> within = reference.levels().stream()
                .filter(level -> level.energy() <= top + 1e-9 * Math.abs(top))
                .toList();
        return within.isEmpty()
                ? reference
                : new DensityOfStates(within, reference.binWidth(), Correlations.none())
                        .withSpectrum(reference.spectrum());
    }
}
