package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spindos.api.Observable;
import org.spindos.api.OverlapBins;
import org.spindos.model.Instance;
import org.spindos.model.Measurement;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Jackknife;

/** The sums over pairs of states at one temperature. Each pair is added to the blocks of both its states. */
final class OverlapSums {
    private static final List<Observable> SCALARS =
            List.of(Observable.Q2, Observable.Q4, Observable.LINK_OVERLAP, Observable.CHI_K);

    private final int spins;
    private final boolean symmetric;
    private final OverlapBins bins;
    private final double[] pairs = new double[Jackknife.BLOCKS];

    /** By block and scalar. */
    private final double[][] sums = new double[Jackknife.BLOCKS][SCALARS.size()];

    private final double[] squares = new double[SCALARS.size()];

    /** By block and bin. */
    private final double[][] histograms;

    OverlapSums(Instance instance) {
        spins = instance.spins();
        symmetric = !instance.hasFields();
        bins = new OverlapBins(spins);
        histograms = new double[Jackknife.BLOCKS][bins.count()];
    }

    /** Adds the readings of the pairs of states {@code one[k]} and {@code other[k]}. */
    void add(OverlapMeter.Readings readings, int[] blocks, int[] one, int[] other) {
        double[] values = new double[SCALARS.size()];
        int[] binOfDiffering = IntStream.rangeClosed(0, spins).map(bins::binOf).toArray();
        for (int k = 0; k < one.length; k++) {
            double q = 1 - 2.0 * readings.differing[k] / spins;
            values[0] = q * q;
            values[1] = values[0] * values[0];
            values[2] = readings.linkOverlaps[k];
            values[3] = readings.chiK[k];
            int a = blocks[one[k]];
            int b = blocks[other[k]];
            for (int s = 0; s < values.length; s++) {
                sums[a][s] += values[s];
                sums[b][s] += values[s];
                squares[s] += values[s] * values[s];
            }
            pairs[a]++;
            pairs[b]++;
            int bin = binOfDiffering[readings.differing[k]];
            histograms[a][bin]++;
            histograms[b][bin]++;
        }
    }

    double count() {
        return Numerics.sum(pairs) / 2;
    }

    /** Returns the scalars that exist. No error is less than what one more pair would change. */
    Map<Observable, Measurement> values() {
        Map<Observable, Measurement> values = new EnumMap<>(Observable.class);
        for (int s = 0; s < SCALARS.size(); s++) {
            int scalar = s;
            Measurement mean = BlockMeans.ofPairs(byBlock(block -> sums[block][scalar]), pairs, squares[s]);
            if (Double.isFinite(mean.value())) {
                values.put(
                        SCALARS.get(s),
                        new Measurement(
                                mean.value(),
                                Math.max(mean.error(), Math.max(Math.abs(mean.value()), 1.0 / spins) / count())));
            }
        }
        return values;
    }

    /** Returns P(q). Without fields q and -q are equally likely, so each bin is averaged with its mirror image. */
    List<Measurement> distribution() {
        double count = count();
        return IntStream.range(0, count > 0 ? bins.count() : 0)
                .mapToObj(bin -> {
                    int mirror = symmetric ? bins.count() - 1 - bin : bin;
                    double[] hits = byBlock(block -> (histograms[block][bin] + histograms[block][mirror]) / 2);
                    Measurement share = BlockMeans.ofPairs(hits, pairs, Numerics.sum(hits) / (mirror == bin ? 2 : 4));
                    return new Measurement(share.value(), BlockMeans.errorOfShare(share, count));
                })
                .toList();
    }

    private static double[] byBlock(IntToDoubleFunction figure) {
        double[] figures = new double[Jackknife.BLOCKS];
        Arrays.setAll(figures, figure);
        return figures;
    }
}
