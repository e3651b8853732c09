package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Estimate;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.EnergyScale;
import org.spindos.model.Level;
import org.spindos.model.Table;
import org.spindos.sampling.Betas;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.RunContext;

/**
 * The paper's estimator: Omega(E) = sum_i H_i(E) / sum_i n_i exp(-beta_i E) / Z_i, over temperatures with n_i samples each.
 * The denominator is the exposure: the counts that one state of energy E could expect. A trusted level rests on
 * temperatures in equilibrium alone.
 *
 * <p>Measure a {@link BlockHistogram} for each {@link Jackknife} block and temperature, join each temperature's in an
 * {@link Ensemble}, and those in a {@link Ladder} with their {@link FreeEnergies}.
 */
public final class MultiHistogram {
    /** A level's counts must be spread as if evenly over this many blocks for its error bar to mean something. */
    private static final double MIN_BLOCKS = 20;
    /** Beyond this, the log of a count is too skewed for one standard error to describe it. */
    private static final double MAX_ERROR = 0.25;

    /** A lowest level that fewer blocks reached was found by luck, which may have stopped short. */
    private static final double LUCKY_BLOCKS = 2;

    private final RunContext context;
    private final EnergyScale scale;
    private final EnergyGrid grid;
    private final List<TemperatureTerm> all = new ArrayList<>();
    private final List<TemperatureTerm> equilibrated;

    /** Takes a ladder for each of the {@linkplain RunContext#sides sides}. If the spectrum is symmetric, that of H serves for both. */
    public MultiHistogram(RunContext context, List<Ladder> ladders) {
        this.context = context;
        scale = context.instance().scale();
        grid = context.grid();
        for (Ladder ladder : context.instance().isMirrorSymmetric()
                ? List.of(ladders.get(0), ladders.get(0).mirrored())
                : ladders) {
            for (int i = 0; i < ladder.ensembles().size(); i++) {
                all.add(new TemperatureTerm(
                        ladder.sign(), ladder.ensembles().get(i), ladder.lnZ().get(i), grid));
            }
        }
        equilibrated = all.stream().filter(term -> term.ensemble.equilibrated()).toList();
    }

    /** Returns the counts, with the exposures by which runs are merged. */
    public EstimateBuilder estimate(Weighting weighting, Normalisation normalisation) {
        DensityOfStates dos = counts(weighting);
        EstimateBuilder estimate = normalisation.apply(dos);
        return estimate.table(
                        Estimate.EXPOSURE,
                        exposure(
                                estimate.dos().lowest().lnCount() - dos.lowest().lnCount()))
                .lowestReachedOnce(new CellCounts(all, range().min()).spread() < LUCKY_BLOCKS);
    }

    private DensityOfStates counts(Weighting weighting) {
        EnergyRange range = range();
        @Nullable Entry[] entries = new Entry[Math.toIntExact((range.max() - range.min()) / grid.width() + 1)];
        context.uncancellable()
                .forEach(entries.length, (worker, k) -> entries[k] = entry(range.min() + k * grid.width(), weighting));
        List<Entry> occupied = Arrays.stream(entries).filter(Objects::nonNull).toList();
        return new DensityOfStates(
                        occupied.stream().map(entry -> entry.level).toList(),
                        grid.binWidth(scale),
                        Correlations.of(
                                occupied.stream().map(entry -> entry.deviations).toList()))
                .withSpectrum(context.spectrum());
    }

    /** Returns the {@link Estimate#EXPOSURE} table, for counts whose logs were raised by a shift. */
    private Table exposure(double shift) {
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

    private EnergyRange range() {
        return all.stream().map(term -> term.centres).reduce(EnergyRange.EMPTY, EnergyRange::union);
    }

    private @Nullable Entry entry(long centre, Weighting weighting) {
        double energy = scale.energy(centre);
        CellCounts sound = new CellCounts(equilibrated, centre);
        if (sound.spread() >= MIN_BLOCKS) {
            double[] lnCounts = sound.lnCounts(weighting);
            double error = Jackknife.error(lnCounts);
            if (error <= MAX_ERROR) {
                return new Entry(Level.estimated(energy, lnCounts[Jackknife.ALL], error, true), lnCounts);
            }
        }
        CellCounts column = equilibrated.size() == all.size() ? sound : new CellCounts(all, centre);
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
