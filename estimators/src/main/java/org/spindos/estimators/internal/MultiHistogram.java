package org.spindos.estimators.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.Table;

/**
 * The paper's estimator: Omega(E) is the counts of all histograms at E over their exposure, the counts that one state of
 * that energy could expect. A trusted level rests on temperatures in equilibrium alone.
 */
public final class MultiHistogram {
    /** A level's counts must be spread as if evenly over this many blocks for its error bar to mean something. */
    private static final double MIN_BLOCKS = 20;
    /** Beyond this, the log of a count is too skewed for one standard error to describe it. */
    private static final double MAX_ERROR = 0.25;

    private static final double LUCKY_BLOCKS = 2;

    private final EnergyScale scale;
    private final Grid grid;
    private final Spectrum spectrum;
    private final List<Term> all = new ArrayList<>();
    private final List<Term> equilibrated;

    /** Takes the ladders of the {@linkplain Side#needed needed sides}. If the spectrum is symmetric, that of H serves for both. */
    public MultiHistogram(Instance instance, Grid grid, Spectrum spectrum, List<Ladder> ladders) {
        scale = instance.scale();
        this.grid = grid;
        this.spectrum = spectrum;
        for (Ladder ladder : instance.isMirrorSymmetric()
                ? List.of(ladders.get(0), ladders.get(0).mirrored())
                : ladders) {
            for (int i = 0; i < ladder.ensembles().size(); i++) {
                all.add(new Term(
                        ladder.sign(), ladder.ensembles().get(i), ladder.lnZ().get(i), grid));
            }
        }
        equilibrated = all.stream().filter(term -> term.ensemble.equilibrated()).toList();
    }

    public DensityOfStates estimate(Weighting weighting, Execution execution) {
        Range range = range();
        @Nullable Entry[] entries = new Entry[Math.toIntExact((range.max() - range.min()) / grid.width() + 1)];
        execution.forEach(entries.length, (worker, k) -> entries[k] = entry(range.min() + k * grid.width(), weighting));
        List<Entry> occupied = Arrays.stream(entries).filter(Objects::nonNull).toList();
        return new DensityOfStates(
                        occupied.stream().map(entry -> entry.level).toList(),
                        grid.binWidth(scale),
                        Correlations.of(
                                occupied.stream().map(entry -> entry.deviations).toList()))
                .withSpectrum(spectrum);
    }

    /** Tells whether hardly more than one block found the lowest cell. Such luck may have stopped short. */
    public boolean foundLowestByLuck() {
        return new Column(all, range().min()).spread() < LUCKY_BLOCKS;
    }

    /** Returns the {@link Estimate#EXPOSURE} table, for counts whose logs were raised by a shift. */
    public Table exposure(double shift) {
        return new Table(
                List.of("beta", "lnWeight"),
                all.stream()
                        .map(term -> {
                            double beta = Betas.perEnergy(term.beta, scale);
                            return List.of(
                                    beta, term.lnWeight + beta * scale.offset().doubleValue() - shift);
                        })
                        .toList());
    }

    private Range range() {
        return all.stream().map(term -> term.centres).reduce(Range.EMPTY, Range::union);
    }

    private @Nullable Entry entry(long centre, Weighting weighting) {
        double energy = scale.energy(centre);
        Column sound = new Column(equilibrated, centre);
        if (sound.spread() >= MIN_BLOCKS) {
            double[] lnCounts = sound.lnCounts(weighting);
            double error = Jackknife.error(lnCounts);
            if (error <= MAX_ERROR) {
                return new Entry(Level.estimated(energy, lnCounts[Jackknife.ALL], error, true), lnCounts);
            }
        }
        Column column = equilibrated.size() == all.size() ? sound : new Column(all, centre);
        if (Double.isNaN(column.spread())) {
            return null;
        }
        double[] lnCounts = column.lnCounts(weighting);
        // A level that was seen has a state, and one seen in k blocks is known no better than from k counts.
        double least = column.spread() >= MIN_BLOCKS ? 0 : 1 / Math.sqrt(column.spread());
        double error = Math.max(least, Jackknife.error(lnCounts));
        return new Entry(Level.estimated(energy, Math.max(0, lnCounts[Jackknife.ALL]), error, false), lnCounts);
    }

    private static final class Entry {
        final Level level;
        final double[] deviations;

        Entry(Level level, double[] lnCounts) {
            this.level = level;
            deviations = Jackknife.deviations(lnCounts);
        }
    }
}
