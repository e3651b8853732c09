package org.spindos.sampling.states;

import java.util.Map;
import org.spindos.api.Observable;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Jackknife;

/** The sums of m, of its magnitude and of its powers in each block, at one temperature. */
final class MagnetisationSums {
    private final double[] samples = new double[Jackknife.BLOCKS];
    private final double[] plain = new double[Jackknife.BLOCKS];
    private final double[] magnitudes = new double[Jackknife.BLOCKS];
    private final double[] squares = new double[Jackknife.BLOCKS];
    private final double[] fourthPowers = new double[Jackknife.BLOCKS];

    void add(ReplicaStates states) {
        double step = 2.0 / states.spins;
        for (int k = 0; k < states.size(); k++) {
            double m = 1 - step * states.downSpins(k);
            int block = states.blocks[k];
            samples[block]++;
            plain[block] += m;
            magnitudes[block] += Math.abs(m);
            squares[block] += m * m;
            fourthPowers[block] += (m * m) * (m * m);
        }
    }

    /** Without fields, the mean of m is 0 by symmetry. */
    Map<Observable, Measurement> values(Instance instance) {
        return Map.of(
                Observable.M, instance.hasFields() ? mean(plain, instance) : new Measurement(0, 0),
                Observable.ABS_M, mean(magnitudes, instance),
                Observable.M2, mean(squares, instance),
                Observable.M4, mean(fourthPowers, instance));
    }

    /** No error is less than what one more state would change. */
    private Measurement mean(double[] sums, Instance instance) {
        Measurement mean = BlockMeans.of(sums, samples);
        return new Measurement(
                mean.value(),
                Math.max(
                        mean.error(),
                        Math.max(Math.abs(mean.value()), 1.0 / instance.spins()) / Numerics.sum(samples)));
    }
}
