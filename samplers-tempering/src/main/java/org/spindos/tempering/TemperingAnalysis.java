package org.spindos.tempering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.spindos.model.EnergyScale;
import org.spindos.model.Table;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.Normalisation;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.Ensemble;
import org.spindos.sampling.histogram.FreeEnergies;
import org.spindos.sampling.histogram.Ladder;
import org.spindos.sampling.histogram.MultiHistogram;
import org.spindos.sampling.histogram.Weighting;

/** Turns the chains' measurements into counts, and words what they say about themselves. */
final class TemperingAnalysis {

    private final RunContext context;
    private final List<Chains> sides;
    private final List<EquilibriumCheck> equilibria;
    private final List<Ladder> ladders;

    TemperingAnalysis(RunContext context, List<Chains> sides) {
        this.context = context;
        this.sides = sides;
        equilibria = sides.stream().map(EquilibriumCheck::new).toList();
        ladders = IntStream.range(0, sides.size())
                .mapToObj(s -> ladder(sides.get(s), equilibria.get(s)))
                .toList();
    }

    EstimateBuilder estimate(Normalisation normalisation) {
        EstimateBuilder estimate = new MultiHistogram(context, ladders)
                .estimate(Weighting.EQUAL, normalisation)
                .table("temperatures", temperatures());
        Chains lower = sides.get(0);
        lower.relaxation.ifPresent(walk -> estimate.table("relaxation", relaxation(walk.fit(), lower.sweeps())));
        for (int s = 0; s < sides.size(); s++) {
            estimate.causeIfUntrusted(sides.get(s).side, cause(s) + ". Give more flips, or other betas.");
        }
        // Nothing here predicts the time that a glass needs.
        return estimate.dos().lowest().trusted()
                ? estimate
                : estimate.advise(10.0 * (double) context.spending().flips());
    }

    /** Returns one for each side. */
    List<Ladder> ladders() {
        return ladders;
    }

    private Ladder ladder(Chains chains, EquilibriumCheck check) {
        List<Ensemble> ensembles = IntStream.range(0, chains.temperatures.size())
                .mapToObj(m -> new Ensemble(
                        chains.temperatures.beta(m),
                        chains.recorder.tallies(m),
                        m < check.reached() ? Double.POSITIVE_INFINITY : 0,
                        check.isInformative(m)))
                .toList();
        return Ladder.of(
                chains.side.sign(),
                ensembles,
                FreeEnergies.selfConsistent(ensembles, context.grid()),
                context.instance().spins());
    }

    private Table temperatures() {
        List<List<Double>> rows = new ArrayList<>();
        EnergyScale scale = context.instance().scale();
        for (int s = 0; s < sides.size(); s++) {
            for (int m = 0; m < sides.get(s).temperatures.size(); m++) {
                rows.add(List.of(
                        ladders.get(s).beta(m, scale),
                        ladders.get(s).lnZ(m, scale),
                        sides.get(s).swapRate(m),
                        equilibria.get(s).drift(m),
                        equilibria.get(s).persistence(m)));
            }
        }
        return new Table(List.of("beta", "lnZ", "swapRate", "drift", "persistence"), rows);
    }

    private static Table relaxation(Relaxation.Fit fit, int sweeps) {
        return new Table(
                List.of("tau", "error", "lowerBound"),
                List.of(List.of(sweeps * fit.tau(), sweeps * fit.error(), sweeps * fit.lowerBound())));
    }

    private String cause(int side) {
        EquilibriumCheck check = equilibria.get(side);
        if (check.reached() == sides.get(side).temperatures.size()) {
            return "too few chains reached them";
        }
        double beta = ladders.get(side).beta(check.reached(), context.instance().scale());
        return String.format(Locale.ROOT, "at beta = %.3g, %s", beta, check.cause());
    }
}
