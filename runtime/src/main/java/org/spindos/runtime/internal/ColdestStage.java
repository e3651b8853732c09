package org.spindos.runtime.internal;

import java.util.stream.IntStream;
import org.spindos.model.Table;

/** The last temperature of population annealing, at which rho_t measures an instance's hardness. */
public record ColdestStage(double beta, double rhoT) {
    /** Reads it from a run's table of temperatures, whose last rows may be those of -H. */
    public static ColdestStage of(Table temperatures) {
        double[] betas = temperatures.column("beta");
        int row = IntStream.range(0, betas.length).reduce(0, (a, b) -> betas[b] > betas[a] ? b : a);
        return new ColdestStage(betas[row], temperatures.column("rhoT")[row]);
    }
}
