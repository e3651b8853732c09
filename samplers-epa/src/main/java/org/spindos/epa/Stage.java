package org.spindos.epa;

import java.util.List;

/**
 * What was measured at one temperature.
 *
 * @param beta the inverse temperature, per unit
 * @param families the effective number of families, R / rho_t
 * @param overlap alpha, with the stage before
 * @param blocks the measurements of each jackknife block
 */
record Stage(
        double beta,
        int population,
        int sweeps,
        double acceptance,
        double families,
        double overlap,
        List<Tally> blocks) {
    Stage {
        blocks = List.copyOf(blocks);
    }
}
