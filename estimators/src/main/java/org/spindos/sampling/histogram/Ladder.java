package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spindos.model.EnergyScale;
import org.spindos.sampling.Betas;

/**
 * The temperatures of H or of -H, from beta = 0, with ln Z at each as a {@link Jackknife} array. The offset is left out.
 *
 * @param sign the factor between the sampled energies and those of H
 */
public record Ladder(int sign, List<Ensemble> ensembles, List<double[]> lnZ) {
    /** Adds up the steps from ln Z(0) = N ln 2. A step is a jackknife array; step i leads from ensemble i to the next. */
    public static Ladder of(int sign, List<Ensemble> ensembles, List<double[]> steps, int spins) {
        double[] sum = new double[Jackknife.ALL + 1];
        Arrays.fill(sum, spins * StrictMath.log(2));
        List<double[]> lnZ = new ArrayList<>(List.of(sum.clone()));
        for (double[] step : steps) {
            // A block that holds all samples leaves nothing to estimate from.
            Arrays.setAll(sum, b -> sum[b] + step[Double.isFinite(step[b]) ? b : Jackknife.ALL]);
            lnZ.add(sum.clone());
        }
        return new Ladder(sign, ensembles, lnZ);
    }

    /** Returns a temperature's beta in the user's units, negative for -H. */
    public double beta(int index, EnergyScale scale) {
        return Betas.perEnergy(sign * ensembles.get(index).beta(), scale);
    }

    /** Returns its ln Z, with the instance's offset. */
    public double lnZ(int index, EnergyScale scale) {
        return lnZ.get(index)[Jackknife.ALL]
                - beta(index, scale) * scale.offset().doubleValue();
    }

    /** Returns the same measurements as those of -H. They keep their blocks, so they count as no independent run. */
    Ladder mirrored() {
        return new Ladder(-sign, ensembles, lnZ);
    }
}
