package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.spindos.api.Histogram;
import org.spindos.api.UpdateRule;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.BlockHistogram;
import org.spindos.sampling.histogram.Jackknife;

/**
 * Two sums for each block whose expectation in equilibrium is 0, and which rise and fall with its energies.
 *
 * <p>The drift is the energy change to be expected from the flips that were offered. It vanishes by detailed balance:
 * climbs by c are offered exp(beta c) times as often as descents. The lag is the energy measured after the sweeps less
 * that seen during them.
 */
public final class ControlVariates {
    static final ControlVariates NONE = new ControlVariates(new double[Jackknife.BLOCKS], new double[Jackknife.BLOCKS]);

    final double[] drift;
    final double[] lag;

    private ControlVariates(double[] drift, double[] lag) {
        this.drift = drift;
        this.lag = lag;
    }

    /** There is a lag only if the costs are complete: of all spins, and without fields. */
    static ControlVariates of(
            List<Histogram> costs, List<BlockHistogram> tallies, double beta, UpdateRule rule, boolean complete) {
        ControlVariates controls = new ControlVariates(new double[costs.size()], new double[costs.size()]);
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

    static ControlVariates read(DataInput in) throws IOException {
        return new ControlVariates(CheckpointData.readDoubles(in), CheckpointData.readDoubles(in));
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, drift);
        CheckpointData.write(out, lag);
    }

    ControlVariates plus(ControlVariates other, int sign) {
        ControlVariates sum = new ControlVariates(drift.clone(), lag.clone());
        for (int b = 0; b < drift.length; b++) {
            sum.drift[b] += sign * other.drift[b];
            sum.lag[b] += sign * other.lag[b];
        }
        return sum;
    }
}
