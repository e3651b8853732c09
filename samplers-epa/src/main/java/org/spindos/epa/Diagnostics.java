package org.spindos.epa;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Table;

/** What a run tells its user about itself. */
final class Diagnostics {
    private static final List<String> COLUMNS =
            List.of("beta", "population", "sweeps", "acceptance", "lnZ", "rhoT", "overlap");

    private Diagnostics() {}

    /** Returns a row for each stage, in the user's units. Those of -H follow those of H, with negative beta. */
    static Table temperatures(Instance instance, List<Anneal> anneals) {
        double unit = instance.scale().unit().doubleValue();
        double offset = instance.scale().offset().doubleValue();
        List<List<Double>> rows = new ArrayList<>();
        for (Anneal anneal : anneals) {
            double[][] lnZ = FreeEnergies.lnZ(anneal, instance.spins());
            for (int i = 0; i < lnZ.length; i++) {
                Stage stage = anneal.stages().get(i);
                // Adding 0 turns -0 into 0.
                double beta = anneal.side().sign() * stage.beta() / unit + 0.0;
                rows.add(List.of(
                        beta,
                        (double) stage.population(),
                        (double) stage.sweeps(),
                        stage.acceptance(),
                        lnZ[i][Jackknife.ALL] - beta * offset,
                        anneal.rhoT(stage),
                        i == 0 ? Double.NaN : stage.overlap()));
            }
        }
        return new Table(COLUMNS, rows);
    }

    static List<String> warnings(Job job, List<Anneal> anneals, DensityOfStates dos) {
        List<String> warnings = new ArrayList<>();
        if (!anneals.stream().allMatch(Anneal::complete)) {
            warnings.add("The budget ran out before the last temperature, so the ends of the spectrum may be missing."
                    + " Give more flips.");
        }
        for (Anneal anneal : anneals) {
            boolean lower = anneal.side() == Side.LOWER;
            Level extreme = lower ? dos.lowest() : dos.levels().get(dos.levels().size() - 1);
            if (!extreme.trusted()) {
                warnings.add("The " + (lower ? "lowest" : "highest") + " levels are not trusted, and there may be "
                        + (lower ? "lower" : "higher") + " ones: " + cause(job, anneal));
            }
        }
        long units = job.instance().units(job.lowestState());
        long centre = job.options()
                .grid()
                .binning()
                .map(bins -> bins.centre(bins.bin(units)))
                .orElse(units);
        if (job.instance().scale().energy(centre) < dos.lowest().energy()) {
            warnings.add("The pilot run found a state below the lowest level listed, so the estimate misses the ground"
                    + " state. Give more flips.");
        }
        return warnings;
    }

    private static String cause(Job job, Anneal anneal) {
        int equilibrated = anneal.equilibrated();
        if (equilibrated == anneal.stages().size()) {
            return "too few independent replicas reached them. Give more flips"
                    + (job.options().betaMax().isPresent() ? " or a larger beta-max." : ".");
        }
        double beta = anneal.stages().get(equilibrated).beta()
                / job.instance().scale().unit().doubleValue();
        return String.format(
                Locale.ROOT,
                "from beta = %.3g on, the population of %d was no more than %d times rho_t, which ended at %.0f."
                        + " Give more flips.",
                anneal.side().sign() * beta + 0.0,
                anneal.population(),
                Anneal.MIN_FAMILIES,
                anneal.rhoT(anneal.stages().get(anneal.stages().size() - 1)));
    }
}
