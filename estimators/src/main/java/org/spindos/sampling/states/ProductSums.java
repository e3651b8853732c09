package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.model.Measurement;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.histogram.Jackknife;

/** For some pairs of spins, how often the two were opposed in each jackknife block. The spin after the last is always up. */
final class ProductSums {
    private final int[] first;
    private final int[] second;
    private final long[][] opposed;
    private final double[] samples = new double[Jackknife.BLOCKS];

    ProductSums(int pairs, IntUnaryOperator firstSpin, IntUnaryOperator secondSpin) {
        first = IntStream.range(0, pairs).map(firstSpin).toArray();
        second = IntStream.range(0, pairs).map(secondSpin).toArray();
        opposed = new long[Jackknife.BLOCKS][pairs];
    }

    /** Sums each spin on its own. */
    static ProductSums ofSpins(int spins) {
        return new ProductSums(spins, spin -> spin, spin -> spins);
    }

    void add(ReplicaStates states, Execution execution) {
        int[] starts = new int[Jackknife.BLOCKS + 1];
        Arrays.stream(states.blocks).forEach(block -> starts[block + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        execution.forEach(Jackknife.BLOCKS, (worker, block) -> {
            long[] own = opposed[block];
            samples[block] += starts[block + 1] - starts[block];
            for (int from = starts[block]; from < starts[block + 1]; from += Long.SIZE) {
                long[] bySpin = states.bySpin(from, Math.min(from + Long.SIZE, starts[block + 1]));
                for (int pair = 0; pair < own.length; pair++) {
                    own[pair] += Long.bitCount(bySpin[first[pair]] ^ bySpin[second[pair]]);
                }
            }
        });
    }

    /** Returns the mean of each product. */
    List<Measurement> means() {
        double all = Numerics.sum(samples);
        return IntStream.range(0, first.length)
                .mapToObj(pair -> BlockMeans.of(byBlock(pair), samples))
                .map(share -> new Measurement(1 - 2 * share.value(), 2 * BlockMeans.errorOfShare(share, all)))
                .toList();
    }

    /** Returns the variance of the products' means over what independent states would give, or NaN if none varies. */
    double inefficiency() {
        double all = Numerics.sum(samples);
        double found = 0;
        double independent = 0;
        for (int pair = 0; pair < first.length; pair++) {
            Measurement share = BlockMeans.of(byBlock(pair), samples);
            found += share.error() * share.error();
            independent += share.value() * (1 - share.value()) / (all - 1);
        }
        return found / independent;
    }

    private double[] byBlock(int pair) {
        double[] counts = new double[Jackknife.BLOCKS];
        Arrays.setAll(counts, block -> (double) opposed[block][pair]);
        return counts;
    }
}
