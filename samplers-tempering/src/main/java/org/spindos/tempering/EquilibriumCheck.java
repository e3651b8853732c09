package org.spindos.tempering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Ensemble;
import org.spindos.sampling.histogram.Jackknife;

/**
 * Finds down to which temperature chains are in equilibrium, by holding the earlier half of their measurements against
 * the later. Chains that are still relaxing drift; chains that are stuck keep their own mean energies.
 */
final class EquilibriumCheck {
    /** Of a drift, in standard errors. Chains in equilibrium pass it at about one temperature in 3,000. */
    private static final double MAX_DRIFT = 4;
    /** The correlation of the chains' means between the halves. Its noise is 1/8. */
    private static final double MAX_PERSISTENCE = 0.45;
    /** Beyond a step of this many standard deviations of the energy, neighbouring histograms hardly overlap. */
    private static final double MAX_STRIDE = 4;

    private static final double GROSS_DRIFT = 8;
    private static final double SUSPECT_DRIFT = 1.5;
    private static final double SUSPECT_PERSISTENCE = 0.15;

    private final List<Double> drifts = new ArrayList<>();
    private final List<Double> persistences = new ArrayList<>();
    private int reached;
    private String cause = "";

    EquilibriumCheck(Chains chains) {
        // What matters is the drift of ln Z, which sums that of the energy over all warmer temperatures.
        double[] ofLnZ = new double[Jackknife.BLOCKS];
        double stride = 0;
        for (int m = 0; m < chains.temperatures.size(); m++) {
            Ensemble early = new Ensemble(0, chains.recorder.tallies(0, m), true);
            Ensemble late = new Ensemble(0, chains.recorder.tallies(1, m), true);
            double[] change = early.each(sums -> sums.energy() / sums.samples());
            double[] later = late.each(sums -> sums.energy() / sums.samples());
            Arrays.setAll(change, b -> change[b] - later[b]);
            double step = chains.temperatures.rung(m).before();
            Arrays.setAll(ofLnZ, b -> ofLnZ[b] + step * change[b]);
            drifts.add(Math.max(Math.abs(score(change)), Math.abs(score(ofLnZ))));
            persistences.add(correlation(early.energyResiduals(), late.energyResiduals()));
            if (cause.isEmpty()) {
                cause = fault(chains, m, stride);
                reached += cause.isEmpty() ? 1 : 0;
            }
            stride = chains.temperatures.rung(m).after() * Math.sqrt(early.variance());
        }
        // Equilibrium is lost gradually, so the weaker signs just before a failure are no accident.
        while (!cause.isEmpty()
                && reached > 1
                && (drifts.get(reached - 1) > SUSPECT_DRIFT || persistences.get(reached - 1) > SUSPECT_PERSISTENCE)) {
            reached--;
        }
    }

    /** Returns the number of temperatures in equilibrium, from beta = 0. */
    int reached() {
        return reached;
    }

    /** Tells whether the chains are near enough to equilibrium, down to a temperature, for their scatter to say anything. */
    boolean isInformative(int temperature) {
        return temperature < reached || drifts.stream().limit(temperature + 1L).allMatch(drift -> drift <= GROSS_DRIFT);
    }

    /** Says what is wrong at the next temperature. */
    String cause() {
        return cause;
    }

    double drift(int temperature) {
        return drifts.get(temperature);
    }

    double persistence(int temperature) {
        return persistences.get(temperature);
    }

    private String fault(Chains chains, int m, double stride) {
        if (stride > MAX_STRIDE) {
            return "the temperatures lie too far apart";
        }
        // Even with a swap after every sweep, a replica takes this long to diffuse down from beta = 0. Within so short
        // a run, the other two tests are too blunt.
        if (chains.warmUpSweeps() < (long) m * m) {
            return "the warm-up was too short to reach so far";
        }
        if (!(drifts.get(m) <= MAX_DRIFT)) {
            return "the energy still drifts";
        }
        return persistences.get(m) > MAX_PERSISTENCE ? "the chains stay apart" : "";
    }

    private static double score(double[] values) {
        double mean = Numerics.sum(values) / values.length;
        double variance = (Numerics.dot(values, values) - values.length * mean * mean) / (values.length - 1);
        return mean == 0 ? 0 : mean / Math.sqrt(Math.max(0, variance) / values.length);
    }

    private static double correlation(double[] a, double[] b) {
        double product = Numerics.dot(a, b);
        return product == 0 ? 0 : product / Math.sqrt(Numerics.dot(a, a) * Numerics.dot(b, b));
    }
}
