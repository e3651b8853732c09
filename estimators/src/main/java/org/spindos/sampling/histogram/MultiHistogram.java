package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Estimate;
import org.spindos.api.SingleLevels;
import org.spindos.api.Support;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.EnergyScale;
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
    /** The cells on either side that may reveal a thinly sampled valley. */
    private static final int NEIGHBOURS = 2;

    /** A lowest level that fewer blocks reached was found by luck, which may have stopped short. */
    private static final double LUCKY_BLOCKS = 2;

    /** Where all blocks are alive and yet so few saw the lowest level, the others have settled above it. */
    private static final double LUCKY_BLOCKS_IN_EQUILIBRIUM = 8;

    private final RunContext context;
    private final Ladder lower;
    private final EnergyScale scale;
    private final EnergyGrid grid;
    private final List<TemperatureTerm> all = new ArrayList<>();
    private final List<TemperatureTerm> equilibrated;

    /** Takes a ladder for each of the {@linkplain RunContext#sides sides}. If the spectrum is symmetric, that of H serves for both. */
    public MultiHistogram(RunContext context, List<Ladder> ladders) {
        this.context = context;
        lower = ladders.get(0);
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

    /** Returns the counts, with the exposures and the support by which runs are merged. */
    public EstimateBuilder estimate(Weighting weighting, Normalisation normalisation) {
        List<CellEstimate> cells = cells(weighting);
        DensityOfStates dos = new DensityOfStates(
                        cells.stream()
                                .map(cell -> cell.toLevel(
                                        scale.energy(cell.centre),
                                        context.instance().spins()))
                                .toList(),
                        grid.binWidth(scale),
                        Correlations.of(
                                cells.stream().map(CellEstimate::direction).toList()))
                .withSpectrum(context.spectrum());
        EstimateBuilder estimate = normalisation.apply(dos);
        if (cells.stream().anyMatch(CellEstimate::hasLostValley)) {
            estimate.doubt(
                    "A valley that was sampled at high temperatures is missing at lower ones, and may hold the ground state."
                            + " The levels beyond it are not trusted. A larger budget may keep it.");
        }
        double shift = estimate.dos().lowest().lnCount() - dos.lowest().lnCount();
        if (!context.levelHits().energies().isEmpty()) {
            estimate.table(
                    SingleLevels.TABLE,
                    SingleLevels.table(
                            List.copyOf(SingleLevelCounts.of(context, lower).values())));
        }
        return estimate.table(Estimate.EXPOSURE, exposure(shift))
                .table(Support.TABLE, support(cells, normalisation))
                .lowestReachedByLuck(new CellCounts(all, range().min()).spread()
                        < (equilibrated.size() == all.size() ? LUCKY_BLOCKS_IN_EQUILIBRIUM : LUCKY_BLOCKS));
    }

    /** Returns the highest negative energy, in units, at which a valley was lost on cooling, if one was. */
    public OptionalLong lostValley() {
        EnergyRange range = range();
        long[] lost = new long[Math.toIntExact(Math.max(0, -range.min()) / grid.width() + 1)];
        context.uncancellable().forEach(lost.length, (worker, k) -> {
            long centre = range.min() + k * grid.width();
            lost[k] = ColdDeficit.of(new CellCounts(equilibrated, centre)) > Support.MAX_ERROR ? centre : 0;
        });
        return Arrays.stream(lost).filter(centre -> centre < 0).max();
    }

    private List<CellEstimate> cells(Weighting weighting) {
        EnergyRange range = range();
        @Nullable
        CellEstimate[] found = new CellEstimate[Math.toIntExact((range.max() - range.min()) / grid.width() + 1)];
        context.uncancellable()
                .forEach(
                        found.length,
                        (worker, k) ->
                                found[k] = CellEstimate.of(range.min() + k * grid.width(), equilibrated, all, weighting)
                                        .orElse(null));
        List<CellEstimate> cells = Arrays.stream(found).filter(Objects::nonNull).toList();
        for (int k = 0; k < cells.size(); k++) {
            cells.subList(Math.max(0, k - NEIGHBOURS), Math.min(cells.size(), k + NEIGHBOURS + 1))
                    .forEach(cells.get(k)::allowFor);
        }
        cells.stream()
                .filter(CellEstimate::hasLostValley)
                .forEach(lost -> cells.forEach(cell -> cell.distrustIfBeyond(lost)));
        return cells;
    }

    /** A count that is scaled by a known one has no more support than that. */
    private Table support(List<CellEstimate> cells, Normalisation normalisation) {
        double ofScale = cells.stream()
                .filter(cell -> normalisation.isKnownEnergy(scale.energy(cell.centre)))
                .mapToDouble(CellEstimate::support)
                .findAny()
                .orElse(normalisation.kind() == Normalisation.Kind.KNOWN ? 0 : Double.MAX_VALUE);
        return Support.table(cells.stream()
                .map(cell -> Support.row(scale.energy(cell.centre), Math.min(cell.support(), ofScale), cell.bias()))
                .toList());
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
}
