package org.spindos.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A density of states held against a reference, level by level; immutable. */
public final class Comparison {
    /** Energies that agree to this share of the spectrum's extent are one level, printed with fewer digits. */
    private static final double PRINTING_ERROR = 1e-6;

    /**
     * A level that both have.
     *
     * @param found the level of the density of states under test
     */
    public record Pair(Level found, Level reference) {
        /** Returns the deviation of ln Omega. */
        public double deviation() {
            return found.lnCount() - reference.lnCount();
        }

        /** Returns the deviation in standard errors of both together; infinite if levels without errors differ. */
        public double z() {
            boolean differ = (found.count().isPresent() && reference.count().isPresent())
                    ? !found.count().equals(reference.count())
                    : Math.abs(deviation()) > 1e-12 * Math.max(1, Math.abs(reference.lnCount()));
            double error = Math.hypot(found.error(), reference.error());
            return differ ? Math.copySign(Math.max(Double.MIN_VALUE, Math.abs(deviation())), deviation()) / error : 0;
        }
    }

    private final List<Pair> pairs = new ArrayList<>();
    private final List<Level> missed = new ArrayList<>();
    private final List<Level> unexpected = new ArrayList<>();
    private final DensityOfStates found;
    private final DensityOfStates reference;
    /** Higher levels take no part. */
    private final double top;

    private Comparison(DensityOfStates found, DensityOfStates reference, boolean whole, double covered) {
        this.found = found;
        this.reference = reference;
        double tolerance = Math.min(tolerance(found), tolerance(reference));
        top = covered + tolerance;
        Deque<Level> own = new ArrayDeque<>(belowTop(found));
        for (Level level : belowTop(reference)) {
            while (!own.isEmpty() && own.getFirst().energy() < level.energy() - tolerance) {
                unexpected.add(own.removeFirst());
            }
            if (!own.isEmpty() && own.getFirst().energy() <= level.energy() + tolerance) {
                pairs.add(new Pair(own.removeFirst(), level));
            } else {
                missed.add(level);
            }
        }
        if (whole) {
            unexpected.addAll(own);
        }
    }

    /**
     * Compares over the reference's levels, which may be only the lowest. They are put into bins if those under test are.
     * If either has only the lower spectrum, the comparison ends {@linkplain DensityOfStates#coveredUpTo() with that}.
     *
     * @param spins N, which tells whether the reference holds all states
     * @throws InputException if the reference has other bins
     */
    public static Comparison of(DensityOfStates found, DensityOfStates reference, int spins) {
        if (!isPossible(found, reference)) {
            throw new InputException(
                    "the reference has bins of width " + reference.binWidth().getAsDouble()
                            + ", and the result does not; make both with the same -p bin-width");
        }
        boolean exact = reference.levels().stream().allMatch(level -> level.error() == 0);
        boolean whole = !exact || reference.lnTotal() > spins * Math.log(2) - 1e-9;
        boolean alike = found.binWidth().equals(reference.binWidth());
        return new Comparison(
                found,
                alike ? reference : Rebinning.like(found, reference, whole),
                whole,
                Math.min(found.coveredUpTo(), reference.coveredUpTo()));
    }

    /** Tells whether the reference lists single levels, or has the same bins. */
    public static boolean isPossible(DensityOfStates found, DensityOfStates reference) {
        return reference.binWidth().isEmpty() || reference.binWidth().equals(found.binWidth());
    }

    public List<Pair> pairs() {
        return List.copyOf(pairs);
    }

    /** Returns the reference's levels that were not found. */
    public List<Level> missed() {
        return List.copyOf(missed);
    }

    /** Returns the levels that were found where the reference has none. */
    public List<Level> unexpected() {
        return List.copyOf(unexpected);
    }

    /** Returns the paper's Delta, the mean of |ln Omega / ln Omega(reference) - 1|. A missed level makes it infinite. */
    public double delta() {
        return missed.isEmpty() ? deltaOfFoundLevels() : Double.POSITIVE_INFINITY;
    }

    /** Returns Delta over the levels that were found, less the {@linkplain #uniqueLevels() unique} ones; NaN if none is left. */
    public double deltaOfFoundLevels() {
        return pairs.stream()
                .filter(pair -> pair.reference.lnCount() > 0)
                .mapToDouble(pair -> Math.abs(pair.deviation() / pair.reference.lnCount()))
                .average()
                .orElse(Double.NaN);
    }

    /** Returns how many levels Delta leaves out because they have one state, so that it would divide by 0. */
    public int uniqueLevels() {
        return (int)
                pairs.stream().filter(pair -> pair.reference.lnCount() <= 0).count();
    }

    /**
     * Returns the relative deviation of r10 = Omega(E1) / Omega(E0), with the error that it should have. It is infinite if
     * either level was missed, and absent if the reference has but one.
     */
    public Optional<Measurement> r10Deviation() {
        if (belowTop(reference).size() < 2) {
            return Optional.empty();
        }
        if (pairs.size() < 2
                || !pairs.get(1).reference.equals(reference.levels().get(1))) {
            return Optional.of(new Measurement(Double.POSITIVE_INFINITY, 0));
        }
        Measurement own = found.lnRatio(
                found.levels().indexOf(pairs.get(1).found), found.levels().indexOf(pairs.get(0).found));
        Measurement right = reference.lnRatio(1, 0);
        double ratio = Math.exp(own.value() - right.value());
        return Optional.of(new Measurement(ratio - 1, ratio * Math.hypot(own.error(), right.error())));
    }

    private List<Level> belowTop(DensityOfStates dos) {
        return dos.levels().stream().filter(level -> level.energy() <= top).toList();
    }

    /** The tolerance stays well below the gap between any two levels. */
    private static double tolerance(DensityOfStates dos) {
        List<Level> levels = dos.levels();
        double extent = Math.max(
                Math.abs(dos.lowest().energy()),
                Math.abs(levels.get(levels.size() - 1).energy()));
        return IntStream.range(1, levels.size())
                .mapToDouble(k -> (levels.get(k).energy() - levels.get(k - 1).energy()) / 4)
                .reduce(PRINTING_ERROR * extent, Math::min);
    }
}
