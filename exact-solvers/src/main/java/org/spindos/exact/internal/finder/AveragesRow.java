package org.spindos.exact.internal.finder;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.exact.internal.ensemble.EnergyMoments;
import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;

/** Collects the exact averages at one temperature, from those that every method gives. */
final class AveragesRow {
    private final Map<Observable, Measurement> values = new EnumMap<>(Observable.class);
    private final double beta;
    private final List<Double> spins;
    private final List<Double> bonds;

    AveragesRow(Instance instance, double beta, EnergyMoments energy, List<Double> spins, List<Double> bonds) {
        this.beta = beta;
        // Without fields the means vanish by symmetry, whatever the rounding.
        this.spins = instance.hasFields() ? spins : Collections.nCopies(spins.size(), 0.0);
        this.bonds = bonds;
        EnergyScale scale = instance.scale();
        double unit = scale.unit().doubleValue();
        put(Observable.LN_Z, energy.sum().lnZ(scale, beta));
        put(Observable.ENERGY, scale.energy(energy.sum().ground()) + unit * energy.excess());
        // Beta squared can overflow where the variance is 0.
        put(Observable.HEAT_CAPACITY, Math.pow(beta * (unit * Math.sqrt(energy.variance())), 2));
        put(
                Observable.M,
                this.spins.stream().mapToDouble(Double::doubleValue).average().orElseThrow());
        IntStream.range(0, bonds.size())
                .filter(edge -> instance.coupling(edge) != 0)
                .mapToDouble(edge -> bonds.get(edge) * bonds.get(edge))
                .average()
                .ifPresent(mean -> put(Observable.LINK_OVERLAP, mean));
    }

    void put(Observable observable, double value) {
        values.put(observable, new Measurement(value, 0));
    }

    Observations.AtBeta finish(List<Double> overlaps, boolean sites) {
        return new Observations.AtBeta(
                beta,
                true,
                values,
                exact(overlaps),
                sites ? exact(spins) : List.of(),
                sites ? exact(bonds) : List.of());
    }

    private static List<Measurement> exact(List<Double> values) {
        return values.stream().map(value -> new Measurement(value, 0)).toList();
    }
}
