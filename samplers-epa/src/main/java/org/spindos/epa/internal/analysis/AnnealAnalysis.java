package org.spindos.epa.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.spindos.api.Equilibration;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.epa.internal.anneal.AnnealRecord;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.anneal.Stage;
import org.spindos.model.EnergyScale;
import org.spindos.model.Table;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.histogram.Ensemble;
import org.spindos.sampling.histogram.FreeEnergies;
import org.spindos.sampling.histogram.Ladder;
import org.spindos.sampling.histogram.MultiHistogram;
import org.spindos.sampling.histogram.Weighting;

/** Turns a run's anneals into counts, and words what they say about themselves. */
public final class AnnealAnalysis {
    private static final List<String> COLUMNS =
            List.of("beta", "population", "sweeps", "acceptance", "lnZ", "rhoT", "rEff", "overlap", "families");

    /** The budget grows as about this power of the families wanted, on instances with known answers. */
    private static final double FLIPS_EXPONENT = 1.25;

    /** A population that has collapsed to one family does not tell by how much it fell short. */
    private static final double MAX_ADVISED_FACTOR = 100;

    private final RunContext context;
    private final AnnealSettings settings;
    private final List<AnnealRecord> anneals;
    private final List<Ladder> ladders;

    public AnnealAnalysis(RunContext context, AnnealSettings settings, List<AnnealRecord> anneals) {
        this.context = context;
        this.settings = settings;
        this.anneals = anneals;
        ladders = anneals.stream().map(this::ladder).toList();
    }

    public EstimateBuilder estimate() {
        EstimateBuilder estimate = new MultiHistogram(context, ladders)
                .estimate(weighting(), settings.normalisation())
                .table("temperatures", temperatures())
                .chose(EntropicPopulationAnnealing.ESTIMATOR, settings.estimator());
        if (!anneals.stream().allMatch(AnnealRecord::complete)) {
            estimate.doubt("The budget ran out before the last temperature, so the ends of the spectrum may be missing."
                    + " Give a larger one.");
        }
        for (int a = 0; a < anneals.size(); a++) {
            estimate.causeIfUntrusted(anneals.get(a).side(), cause(anneals.get(a), ladders.get(a)));
        }
        return estimate.dos().lowest().trusted() ? estimate : estimate.advise(advisedFlips());
    }

    /** Returns one for each side. */
    public List<Ladder> ladders() {
        return ladders;
    }

    private Weighting weighting() {
        return switch (settings.estimator()) {
            case BASIC, SELF_CONSISTENT, TRANSITIONS -> Weighting.EQUAL;
            case R_EFF -> Weighting.EFFECTIVE_SIZE;
            case VARIANCE -> Weighting.VARIANCE;
            case COVARIANCE -> Weighting.COVARIANCE;
        };
    }

    private Ladder ladder(AnnealRecord anneal) {
        List<Ensemble> ensembles = anneal.ensembles(settings.neededFamilies());
        List<double[]> steps = switch (settings.estimator()) {
            case BASIC -> FreeEnergies.forward(ensembles);
            case TRANSITIONS -> ControlledFreeEnergies.freeEnergies(anneal.stages(), ensembles);
            case SELF_CONSISTENT, R_EFF, VARIANCE, COVARIANCE -> FreeEnergies.selfConsistent(ensembles, context.grid());
        };
        return Ladder.of(
                anneal.side().sign(), ensembles, steps, context.instance().spins());
    }

    /** Returns a row for each stage, in the user's units. Those of -H follow those of H, with negative beta. */
    private Table temperatures() {
        EnergyScale scale = context.instance().scale();
        List<List<Double>> rows = new ArrayList<>();
        for (int a = 0; a < anneals.size(); a++) {
            AnnealRecord anneal = anneals.get(a);
            for (int i = 0; i < anneal.stages().size(); i++) {
                Stage stage = anneal.stages().get(i);
                rows.add(List.of(
                        ladders.get(a).beta(i, scale),
                        (double) stage.population(),
                        (double) stage.effort().sweeps(),
                        stage.acceptance(),
                        ladders.get(a).lnZ(i, scale),
                        anneal.rhoT(stage),
                        stage.effectiveSize(),
                        i == 0 ? Double.NaN : stage.overlap(),
                        stage.families().independent()));
            }
        }
        return new Table(COLUMNS, rows);
    }

    /** Extrapolates to twice the families that equilibrium asks for. */
    private double advisedFlips() {
        double[] fewest = anneals.get(0).fewestFamilies();
        double shortfall = Math.max(2, 2 * settings.neededFamilies() / fewest[fewest.length - 1]);
        double factor = Math.min(MAX_ADVISED_FACTOR, StrictMath.pow(shortfall, FLIPS_EXPONENT));
        return new BigDecimal((double) context.spending().flips() * factor)
                .round(new MathContext(1, RoundingMode.UP))
                .doubleValue();
    }

    private String cause(AnnealRecord anneal, Ladder ladder) {
        int equilibrated =
                (int) ladder.ensembles().stream().filter(Ensemble::equilibrated).count();
        if (equilibrated == anneal.stages().size()) {
            return "too few independent replicas reached them. Give more flips"
                    + (settings.betaMax().isPresent() ? " or a larger beta-max." : ".");
        }
        double beta = ladder.beta(equilibrated, context.instance().scale());
        return settings.paper()
                ? String.format(
                        Locale.ROOT,
                        "from beta = %.3g on, the population of %d was no more than %d times rho_t, which ended at %.0f. Give more flips.",
                        beta,
                        anneal.population(),
                        Equilibration.MIN_FAMILIES,
                        anneal.rhoT(anneal.last()))
                : String.format(
                        Locale.ROOT,
                        "from beta = %.3g on, the population of %d had no more than %.0f independent families. Give more flips, or merge more runs.",
                        beta,
                        anneal.population(),
                        settings.neededFamilies());
    }
}
