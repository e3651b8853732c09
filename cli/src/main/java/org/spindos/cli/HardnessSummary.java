package org.spindos.cli;

import java.util.Objects;
import org.spindos.api.Result;
import org.spindos.model.Table;
import org.spindos.runtime.internal.ColdestStage;

/** Words the two measures of hardness. */
final class HardnessSummary {
    private static final int LOWEST_CLASS = 3;
    private static final double CLASS_WIDTH = 3;
    private static final int MIN_FAMILIES = 100;

    private HardnessSummary() {}

    static String of(String instance, Result.Sampled tempering, Result.Sampled annealing) {
        Table relaxation = Objects.requireNonNull(tempering.diagnostics().get("relaxation"));
        double tau = relaxation.column("tau")[0];
        double bound = relaxation.column("lowerBound")[0];
        Page page = new Page();
        page.line("instance", instance);
        page.line("seed", Long.toString(tempering.seed()));
        page.line("lowest energy", Figures.energy(Math.min(tempering.lowestEnergy(), annealing.lowestEnergy())));
        if (Double.isNaN(tau)) {
            page.line("tau", "at least " + Figures.significant(bound, 2) + " sweeps; a larger budget would tell more");
            page.line(
                    "class",
                    bound > CLASS_WIDTH * 1e3
                            ? "k = " + (int) Math.ceil(Math.log10(bound / CLASS_WIDTH)) + " or harder"
                            : "unknown");
        } else {
            page.line(
                    "tau",
                    Figures.significant(tau, 3) + " +- "
                            + Figures.significant(relaxation.column("error")[0], 2) + " sweeps");
            page.line("class", classOf(tau));
        }
        page.line(
                "rho_t", families(Objects.requireNonNull(annealing.diagnostics().get("temperatures"))));
        return page.toString();
    }

    /** The paper's class k holds the times from 10^k to 3 x 10^k. */
    static String classOf(double tau) {
        int k = (int) Math.floor(Math.log10(tau));
        if (k < LOWEST_CLASS) {
            return "easier than k = " + LOWEST_CLASS;
        }
        return tau <= CLASS_WIDTH * Math.pow(10, k) ? "k = " + k : "between k = " + k + " and k = " + (k + 1);
    }

    private static String families(Table temperatures) {
        ColdestStage coldest = ColdestStage.of(temperatures);
        double rhoT = coldest.rhoT();
        double population = temperatures.column("population")[0];
        return Figures.significant(rhoT, 3) + " at beta = " + Figures.significant(coldest.beta(), 3) + ", from "
                + Math.round(population) + " replicas"
                + (population > MIN_FAMILIES * rhoT ? "" : ": too few, so probably an underestimate");
    }
}
