package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.spindos.api.Observable;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;
import org.spindos.sampling.Betas;
import org.spindos.sampling.histogram.BlockHistogram;
import org.spindos.sampling.histogram.Jackknife;

/** The mean and the variance of the energy at one temperature, in units, as {@link Jackknife} arrays. */
final class SampledEnergyMoments {
    private final double[] means = new double[Jackknife.ALL + 1];
    private final double[] variances = new double[Jackknife.ALL + 1];
    private final double samples;

    SampledEnergyMoments(List<BlockHistogram.Sums> blocks) {
        double[] counts = sums(blocks, BlockHistogram.Sums::samples);
        samples = counts[Jackknife.ALL];
        double centre = sums(blocks, BlockHistogram.Sums::energy)[Jackknife.ALL] / samples;
        ToDoubleFunction<BlockHistogram.Sums> residual = block -> block.energy() - centre * block.samples();
        double[] residuals = sums(blocks, residual);
        double[] squares = sums(
                blocks,
                block -> block.scatter()
                        + residual.applyAsDouble(block) * residual.applyAsDouble(block) / Math.max(1, block.samples()));
        Arrays.setAll(means, b -> centre + residuals[b] / counts[b]);
        Arrays.setAll(
                variances,
                b -> Math.max(0, squares[b] / counts[b] - residuals[b] * residuals[b] / (counts[b] * counts[b])));
    }

    double mean() {
        return means[Jackknife.ALL];
    }

    double deviation() {
        return Math.sqrt(variances[Jackknife.ALL]);
    }

    /** Returns ln Z, the energy and the heat capacity in the user's units, given ln Z without the offset. */
    Map<Observable, Measurement> values(Instance instance, double beta, double[] lnZ) {
        double unit = instance.scale().unit().doubleValue();
        double offset = instance.scale().offset().doubleValue();
        double perUnit = Betas.perUnit(beta, instance);
        // An excitation this high could have gone unseen, so no error is less than what one of them would change.
        double unseen = Math.min(StrictMath.log(samples) / perUnit, instance.spread());
        // Beyond the largest beta that is sampled, only the ground state counts.
        double beyond = (beta * unit - perUnit) * mean();
        return Map.of(
                Observable.LN_Z,
                new Measurement(lnZ[Jackknife.ALL] - beyond - beta * offset, Jackknife.error(lnZ)),
                Observable.ENERGY,
                new Measurement(offset + unit * mean(), unit * Math.max(Jackknife.error(means), unseen / samples)),
                Observable.HEAT_CAPACITY,
                new Measurement(
                        perUnit * perUnit * variances[Jackknife.ALL],
                        perUnit * perUnit * Math.max(Jackknife.error(variances), unseen * unseen / samples)));
    }

    private static double[] sums(List<BlockHistogram.Sums> blocks, ToDoubleFunction<BlockHistogram.Sums> figure) {
        return Jackknife.sums(blocks.stream().mapToDouble(figure).toArray());
    }
}
