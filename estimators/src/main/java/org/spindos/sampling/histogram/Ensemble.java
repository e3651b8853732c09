package org.spindos.sampling.histogram;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Numerics;

/**
 * What was measured at one temperature.
 *
 * @param beta the inverse temperature, per unit
 * @param blocks the measurements of each jackknife block
 * @param support the independent evidence for them, over what equilibrium asks for; see {@link org.spindos.api.Support}.
 * @param informative whether they are near enough to equilibrium for an error bar to say anything
 */
public record Ensemble(double beta, List<BlockHistogram> blocks, double support, boolean informative) {
    public Ensemble {
        blocks = List.copyOf(blocks);
    }

    /** Takes measurements that either are in equilibrium or are biased. */
    public Ensemble(double beta, List<BlockHistogram> blocks, boolean equilibrated) {
        this(beta, blocks, equilibrated ? Double.POSITIVE_INFINITY : 0, true);
    }

    public boolean equilibrated() {
        return support > 1;
    }

    /** Returns one of the sums of each block. */
    public double[] each(ToDoubleFunction<BlockHistogram.Sums> figure) {
        double[] figures = new double[blocks.size()];
        Arrays.setAll(figures, b -> figure.applyAsDouble(blocks.get(b).sums()));
        return figures;
    }

    /** Returns the number of samples, as a {@link Jackknife} array. */
    public double[] samples() {
        return Jackknife.sums(each(BlockHistogram.Sums::samples));
    }

    /** Returns each block's sum of the energies' distances from the mean of all. */
    public double[] energyResiduals() {
        double mean = Numerics.sum(each(BlockHistogram.Sums::energy)) / samples()[Jackknife.ALL];
        return each(sums -> sums.energy() - mean * sums.samples());
    }

    /** Returns the variance of the energy. */
    public double variance() {
        double samples = samples()[Jackknife.ALL];
        double mean = Numerics.sum(each(BlockHistogram.Sums::energy)) / samples;
        return Numerics.sum(each(sums -> {
                    double residual = sums.energy() - mean * sums.samples();
                    return sums.scatter() + residual * residual / Math.max(1, sums.samples());
                }))
                / samples;
    }

    /** Returns the effective number of samples over the actual one: R_eff / R, if each replica was measured once. */
    double efficiency() {
        double[] residuals = energyResiduals();
        double efficiency = variance() * samples()[Jackknife.ALL] / Numerics.dot(residuals, residuals);
        return efficiency > 0 ? Math.min(1, efficiency) : 1;
    }

    EnergyRange centres(EnergyGrid grid) {
        return blocks.stream().map(tally -> tally.centres(grid)).reduce(EnergyRange.EMPTY, EnergyRange::union);
    }
}
