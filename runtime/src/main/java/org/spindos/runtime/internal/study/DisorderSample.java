package org.spindos.runtime.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.spindos.analysis.DisorderAverage;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.model.Measurement;

/**
 * The thermal averages of a group of instances at one temperature. A jackknife over the instances covers the thermal noise
 * too, as that is part of their scatter. Untrusted runs count: to drop the hard instances would bias the average.
 */
final class DisorderSample {
    private static final List<Observable> OBSERVABLES = List.of(Observable.values());

    /** For each instance, the mean of its runs in the order of the observables; NaN for one that it lacks. */
    private final List<double[]> instances = new ArrayList<>();

    private final Set<Size> sizes = new HashSet<>();
    private double trusted;

    private record Size(int spins, OptionalInt side) {}

    static double trustedShare(List<Observations.AtBeta> rows) {
        return (double) rows.stream().filter(Observations.AtBeta::trusted).count() / rows.size();
    }

    void add(int spins, OptionalInt side, List<Observations.AtBeta> runs) {
        sizes.add(new Size(spins, side));
        trusted += trustedShare(runs);
        instances.add(OBSERVABLES.stream()
                .mapToDouble(observable -> runs.stream()
                        .map(run -> run.values().get(observable))
                        .mapToDouble(figure -> figure == null ? Double.NaN : figure.value())
                        .average()
                        .orElseThrow())
                .toArray());
    }

    DisorderAverage average(String group, String method, double beta) {
        double[] sums = new double[OBSERVABLES.size()];
        Arrays.setAll(
                sums, k -> instances.stream().mapToDouble(values -> values[k]).sum());
        Map<Observable, Measurement> values = new EnumMap<>(Observable.class);
        for (Observable observable : OBSERVABLES) {
            jackknife(sums, means -> of(means, observable)).ifPresent(figure -> values.put(observable, figure));
        }
        return new DisorderAverage(
                group,
                method,
                beta,
                instances.size(),
                trusted / instances.size(),
                values,
                jackknife(sums, DisorderSample::u4),
                jackknife(sums, this::xiOverL));
    }

    private static double of(double[] means, Observable observable) {
        return means[OBSERVABLES.indexOf(observable)];
    }

    private static double u4(double[] means) {
        return of(means, Observable.Q4) / Math.pow(of(means, Observable.Q2), 2);
    }

    /** This is the second-moment correlation length, from the Ornstein-Zernike form of chi(k). */
    private double xiOverL(double[] means) {
        Size size = sizes.iterator().next();
        if (sizes.size() > 1 || size.side.isEmpty()) {
            return Double.NaN;
        }
        int side = size.side.getAsInt();
        double ratio = size.spins * of(means, Observable.Q2) / of(means, Observable.CHI_K);
        return Math.sqrt(ratio - 1) / (2 * side * Math.sin(Math.PI / side));
    }

    /** One instance gives no error. */
    private Optional<Measurement> jackknife(double[] sums, ToDoubleFunction<double[]> figure) {
        int count = instances.size();
        double[] means = Arrays.stream(sums).map(sum -> sum / count).toArray();
        double value = figure.applyAsDouble(means);
        Moments withoutOne = new Moments();
        for (double[] left : instances) {
            Arrays.setAll(means, k -> (sums[k] - left[k]) / (count - 1));
            withoutOne.add(figure.applyAsDouble(means));
        }
        double error =
                withoutOne.count() < count ? Double.NaN : withoutOne.deviation() * (count - 1) / Math.sqrt(count);
        return Double.isFinite(value) ? Optional.of(new Measurement(value, error)) : Optional.empty();
    }
}
