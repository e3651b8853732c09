package org.spindos.exact.internal.finder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.OverlapBins;
import org.spindos.exact.internal.enumeration.BoltzmannDistribution;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.PeriodicCells;

/** Every observable, from the probability of every state. */
final class EnumeratedAverages {
    private final Instance instance;
    private final BoltzmannDistribution distribution;
    private final Optional<PeriodicCells> cells;

    EnumeratedAverages(Instance instance, Execution execution) {
        this.instance = instance;
        distribution = new BoltzmannDistribution(instance, execution);
        cells = PeriodicCells.of(instance.graph());
    }

    Observations.AtBeta at(double beta, boolean sites, Execution execution) {
        BoltzmannDistribution.Summary summary = distribution.at(beta, execution);
        Graph graph = instance.graph();
        List<Double> bonds = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> summary.pairs().get(graph.first(edge)).get(graph.second(edge)))
                .toList();
        AveragesRow row = new AveragesRow(instance, beta, summary.energy(), summary.spins(), bonds);
        row.put(Observable.ABS_M, absoluteMoment(summary.downSpins(), 1));
        row.put(Observable.M2, absoluteMoment(summary.downSpins(), 2));
        row.put(Observable.M4, absoluteMoment(summary.downSpins(), 4));
        row.put(Observable.Q2, absoluteMoment(summary.differingSpins(), 2));
        row.put(Observable.Q4, absoluteMoment(summary.differingSpins(), 4));
        cells.ifPresent(lattice -> row.put(Observable.CHI_K, susceptibility(lattice, summary.pairs())));
        return row.finish(overlaps(summary.differingSpins()), sites);
    }

    /** Returns the mean of a power of |1 - 2 n / N|, given the probability of each n. */
    private double absoluteMoment(List<Double> probabilities, int power) {
        return IntStream.range(0, probabilities.size())
                .mapToDouble(n -> probabilities.get(n) * Math.pow(Math.abs(1 - 2.0 * n / instance.spins()), power))
                .sum();
    }

    private List<Double> overlaps(List<Double> differingSpins) {
        OverlapBins bins = new OverlapBins(instance.spins());
        double[] probabilities = new double[bins.count()];
        for (int differing = 0; differing < differingSpins.size(); differing++) {
            probabilities[bins.binOf(differing)] += differingSpins.get(differing);
        }
        return Arrays.stream(probabilities).boxed().toList();
    }

    /** For independent states, the mean of q_i q_j is the square of that of s_i s_j. */
    private double susceptibility(PeriodicCells lattice, List<List<Double>> pairs) {
        double sum = 0;
        for (int axis = 0; axis < lattice.axes(); axis++) {
            for (int i = 0; i < instance.spins(); i++) {
                for (int j = 0; j < instance.spins(); j++) {
                    int distance = lattice.position(i, axis) - lattice.position(j, axis);
                    sum += Math.pow(pairs.get(i).get(j), 2) * Math.cos(2 * Math.PI * distance / lattice.side(axis));
                }
            }
        }
        return sum / lattice.axes() / instance.spins();
    }
}
