package org.spindos.exact.internal.finder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.exact.internal.bucket.BucketStates;
import org.spindos.exact.internal.ensemble.EnergyMoments;
import org.spindos.exact.internal.ensemble.MagnetisationCumulants;
import org.spindos.exact.internal.plan.Components;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/** Joins the averages that elimination gives for each component, at one temperature. */
final class EliminatedAverages {
    private final Instance instance;
    private final double[] spins;
    private final double[] bonds;
    private final BitSet withinComponents = new BitSet();
    private EnergyMoments energy = EnergyMoments.EMPTY;
    private MagnetisationCumulants magnetisation = MagnetisationCumulants.EMPTY;

    EliminatedAverages(Instance instance) {
        this.instance = instance;
        spins = new double[instance.spins()];
        bonds = new double[instance.graph().edgeCount()];
    }

    void add(Instance part, BucketStates.Averages averages) {
        energy = energy.plus(averages.energy(), Components.unitRatio(instance, part));
        magnetisation = magnetisation.plus(averages.magnetisation());
        int[] own = Components.spinsOf(instance, part);
        for (int spin = 0; spin < own.length; spin++) {
            spins[own[spin]] = averages.spins().get(spin);
        }
        Graph graph = part.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int whole = instance.graph()
                    .edgeBetween(own[graph.first(edge)], own[graph.second(edge)])
                    .orElseThrow();
            bonds[whole] = averages.bonds().get(edge);
            withinComponents.set(whole);
        }
    }

    Observations.AtBeta finish(double beta, boolean sites) {
        Graph graph = instance.graph();
        // Spins of different components are independent.
        List<Double> means = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge ->
                        withinComponents.get(edge) ? bonds[edge] : spins[graph.first(edge)] * spins[graph.second(edge)])
                .toList();
        AveragesRow row = new AveragesRow(
                instance, beta, energy, Arrays.stream(spins).boxed().toList(), means);
        row.put(Observable.M2, magnetisation.meanSquare() / Math.pow(spins.length, 2));
        row.put(Observable.M4, magnetisation.meanFourthPower() / Math.pow(spins.length, 4));
        return row.finish(List.of(), sites);
    }
}
