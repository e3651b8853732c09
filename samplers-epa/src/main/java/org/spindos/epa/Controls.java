package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.spindos.api.Histogram;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Storage;
import org.spindos.estimators.internal.Tally;

/**
 * Two sums for each block whose expectation in equilibrium is 0, and which rise and fall with its energies.
 *
 * <p>The drift is the energy change to be expected from the flips that were offered. It vanishes by detailed balance:
 * climbs by c are offered exp(beta c) times as often as descents. The lag is the energy measured after the sweeps less
 * that seen during them.
 */
final class Controls {
    static final Controls NONE = new Controls(new double[Jackknife.BLOCKS], new double[Jackknife.BLOCKS]);

    final double[] drift;
    final double[] lag;

    private Controls(double[] drift, double[] lag) {
        this.drift = drift;
        this.lag = lag;
    }

    /** There is a lag only if the costs are complete: of all spins, and without fields. */
    static Controls of(List<Histogram> costs, List<Tally> tallies, double beta, UpdateRule rule, boolean complete) {
        Controls controls = new Controls(new double[costs.size()], new double[costs.size()]);
        for (int b = 0; b < costs.size(); b++) {
            Histogram offered = costs.get(b);
            double sum = 0;
            for (int k = 0; k < offered.size(); k++) {
                double cost = (double) offered.units(k);
                double odds = Numerics.decay(beta * Math.abs(cost));
                double acceptance = (cost > 0 ? odds : 1) / (rule == UpdateRule.HEAT_BATH ? 1 + odds : 1);
                controls.drift[b] += cost * acceptance * (double) offered.count(k);
                sum += cost * (double) offered.count(k);
            }
            // The costs of all spins of a state sum to -4 E.
            controls.lag[b] = complete ? tallies.get(b).sums().energy() + sum / 4 : 0;
        }
        return controls;
    }

    static Controls read(DataInput in) throws IOException {
        return new Controls(Storage.readDoubles(in), Storage.readDoubles(in));
    }

    void write(DataOutput out) throws IOException {
        Storage.write(out, drift);
        Storage.write(out, lag);
    }

    Controls plus(Controls other, int sign) {
        Controls sum = new Controls(drift.clone(), lag.clone());
        for (int b = 0; b < drift.length; b++) {
            sum.drift[b] += sign * other.drift[b];
            sum.lag[b] += sign * other.lag[b];
        }
        return sum;
    }
}
