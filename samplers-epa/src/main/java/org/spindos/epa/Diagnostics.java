package org.spindos.epa;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.spindos.estimators.internal.Betas;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Side;
import org.spindos.model.Level;
import org.spindos.model.Table;

/**
 * What a run tells its user about itself.
 *
 * @param complete false if the run was cancelled
 */
record Diagnostics(Job job, List<Anneal> anneals, Analysis analysis, boolean complete) {
    private static final List<String> COLUMNS =
            List.of("beta", "population", "sweeps", "acceptance", "lnZ", "rhoT", "rEff", "overlap");

    /** Returns a row for each stage, in the user's units. Those of -H follow those of H, with negative beta. */
    Table temperatures() {
        double offset = job.instance().scale().offset().doubleValue();
        List<List<Double>> rows = new ArrayList<>();
        for (int a = 0; a < anneals.size(); a++) {
            Anneal anneal = anneals.get(a);
            for (int i = 0; i < anneal.stages().size(); i++) {
                Stage stage = anneal.stages().get(i);
                rows.add(List.of(
                        beta(anneal, stage),
                        (double) stage.population(),
                        (double) stage.effort().sweeps(),
                        stage.acceptance(),
                        analysis.ladders().get(a).lnZ().get(i)[Jackknife.ALL] - beta(anneal, stage) * offset,
                        anneal.rhoT(stage),
                        stage.effectiveSize(),
                        i == 0 ? Double.NaN : stage.overlap()));
            }
        }
        return new Table(COLUMNS, rows);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(analysis.warnings());
        if (!complete) {
            warnings.add(
                    "The run was interrupted, so the result is incomplete: levels at the ends of the spectrum are missing.");
            return warnings;
        }
        if (!anneals.stream().allMatch(Anneal::complete)) {
            warnings.add(
                    "The budget ran out before the last temperature, so the ends of the spectrum may be missing. Give a larger one.");
        }
        for (Anneal anneal : anneals) {
            boolean lower = anneal.side() == Side.LOWER;
            List<Level> levels = analysis.dos().levels();
            if (!levels.get(lower ? 0 : levels.size() - 1).trusted()) {
                warnings.add("The " + (lower ? "lowest" : "highest") + " levels are not trusted, and there may be "
                        + (lower ? "lower" : "higher") + " ones: " + cause(anneal));
            }
        }
        long seen = job.options().grid().centre(job.instance().units(job.lowestState()));
        if (job.instance().scale().energy(seen) < analysis.dos().lowest().energy()) {
            warnings.add(
                    "The estimate has missed the ground state: a state below its lowest level was seen outside the measurements.");
        } else if (analysis.lowestByLuck()) {
            warnings.add(
                    "The run has probably missed the ground state: its lowest level was reached by hardly more than one family.");
        }
        return warnings;
    }

    /** Extrapolates to twice the families that equilibrium asks for. The population grows as the root of the budget. */
    OptionalDouble advisedFlips() {
        if (!complete || analysis.dos().lowest().trusted()) {
            return OptionalDouble.empty();
        }
        double shortfall =
                Math.max(2, 2.0 * Anneal.MIN_FAMILIES / anneals.get(0).last().families());
        double flips = (double) job.flips() * StrictMath.pow(shortfall, 1.5);
        return OptionalDouble.of(
                new BigDecimal(flips).round(new MathContext(1, RoundingMode.UP)).doubleValue());
    }

    private String cause(Anneal anneal) {
        int equilibrated = anneal.equilibrated();
        if (equilibrated == anneal.stages().size()) {
            return "too few independent replicas reached them. Give more flips"
                    + (job.options().betaMax().isPresent() ? " or a larger beta-max." : ".");
        }
        return String.format(
                Locale.ROOT,
                "from beta = %.3g on, the population of %d was no more than %d times rho_t, which ended at %.0f. Give more flips.",
                beta(anneal, anneal.stages().get(equilibrated)),
                anneal.population(),
                Anneal.MIN_FAMILIES,
                anneal.rhoT(anneal.last()));
    }

    private double beta(Anneal anneal, Stage stage) {
        return Betas.perEnergy(
                anneal.side().sign() * stage.beta(), job.instance().scale());
    }
}
