package org.spindos.tempering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.estimators.internal.Betas;
import org.spindos.estimators.internal.Coverage;
import org.spindos.estimators.internal.Ensemble;
import org.spindos.estimators.internal.FreeEnergies;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Ladder;
import org.spindos.estimators.internal.MultiHistogram;
import org.spindos.estimators.internal.Normalisation;
import org.spindos.estimators.internal.Weighting;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Table;

/** Turns the chains' measurements into counts, and words what they say about themselves. */
final class Analysis {

    private final Job job;
    private final List<Chains> sides;
    private final List<Equilibrium> equilibria;
    private final List<Ladder> ladders;

    Analysis(Job job, List<Chains> sides) {
        this.job = job;
        this.sides = sides;
        equilibria = sides.stream().map(Equilibrium::new).toList();
        ladders = IntStream.range(0, sides.size())
                .mapToObj(s -> ladder(sides.get(s), equilibria.get(s).reached()))
                .toList();
    }

    Estimate estimate(Normalisation normalisation, Parameters parameters, boolean complete) {
        MultiHistogram histograms =
                new MultiHistogram(job.instance, job.grid, Coverage.of(job.instance, job.parameters), ladders);
        Normalisation.Applied counts = normalisation.apply(histograms.estimate(Weighting.EQUAL, job.steady));
        Map<String, Table> tables = new HashMap<>(
                Map.of("temperatures", temperatures(), Estimate.EXPOSURE, histograms.exposure(counts.shift())));
        sides.get(0)
                .relaxation
                .ifPresent(walk -> tables.put(
                        "relaxation", relaxation(walk.fit(), sides.get(0).sweeps())));
        List<String> warnings = new ArrayList<>(counts.warnings());
        warnings.addAll(
                complete
                        ? doubts(counts.dos(), histograms.foundLowestByLuck())
                        : List.of("The run was interrupted, so the result is incomplete."));
        // Nothing here predicts the time that a glass needs.
        OptionalDouble advice = complete && !counts.dos().lowest().trusted()
                ? OptionalDouble.of(10.0 * (double) job.meter.flips())
                : OptionalDouble.empty();
        return new Estimate(
                counts.dos(), job.best.state(), job.meter.flips(), parameters, tables, warnings, advice, complete);
    }

    private Ladder ladder(Chains chains, int equilibrated) {
        List<Ensemble> ensembles = IntStream.range(0, chains.temperatures.size())
                .mapToObj(m -> new Ensemble(chains.temperatures.beta(m), chains.recorder.tallies(m), m < equilibrated))
                .toList();
        return Ladder.of(
                chains.side.sign(), ensembles, FreeEnergies.selfConsistent(ensembles, job.grid), job.instance.spins());
    }

    private Table temperatures() {
        List<List<Double>> rows = new ArrayList<>();
        double offset = job.instance.scale().offset().doubleValue();
        for (int s = 0; s < sides.size(); s++) {
            for (int m = 0; m < sides.get(s).temperatures.size(); m++) {
                rows.add(List.of(
                        beta(s, m),
                        ladders.get(s).lnZ().get(m)[Jackknife.ALL] - beta(s, m) * offset,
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

    private List<String> doubts(DensityOfStates dos, boolean lowestByLuck) {
        List<String> warnings = new ArrayList<>();
        for (int s = 0; s < sides.size(); s++) {
            int reached = equilibria.get(s).reached();
            if (!dos.levels().get(s == 0 ? 0 : dos.levels().size() - 1).trusted()) {
                String cause = reached == sides.get(s).temperatures.size()
                        ? "too few chains reached them"
                        : String.format(
                                Locale.ROOT,
                                "at beta = %.3g, %s",
                                beta(s, reached),
                                equilibria.get(s).cause());
                warnings.add("The " + (s == 0 ? "lowest" : "highest") + " levels are not trusted, and there may be "
                        + (s == 0 ? "lower" : "higher") + " ones: " + cause + ". Give more flips, or other betas.");
            }
        }
        long seen = job.grid.centre(job.instance.units(job.best.state()));
        if (job.instance.scale().energy(seen) < dos.lowest().energy() || lowestByLuck) {
            warnings.add(
                    "The estimate has probably missed the ground state: the lowest level seen was reached by hardly more than one chain.");
        }
        return warnings;
    }

    private double beta(int side, int temperature) {
        Chains chains = sides.get(side);
        return Betas.perEnergy(chains.side.sign() * chains.temperatures.beta(temperature), job.instance.scale());
    }
}
