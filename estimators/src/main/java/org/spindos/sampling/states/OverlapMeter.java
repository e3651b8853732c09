package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.PeriodicCells;
import org.spindos.sampling.Numerics;

/** Compares pairs of states, 64 spins or 64 pairs at a time. It works on their difference: a bit set where they differ. */
final class OverlapMeter {
    private final int spins;
    private final int[] firstOfBond;
    private final int[] secondOfBond;
    private final Optional<LatticeLayers> layers;

    /** What it finds for each pair. The link overlap is NaN without bonds, and chiK without a periodic lattice. */
    static final class Readings {
        final int[] differing;
        final double[] linkOverlaps;
        final double[] chiK;

        Readings(int pairs) {
            differing = new int[pairs];
            linkOverlaps = new double[pairs];
            chiK = new double[pairs];
        }
    }

    OverlapMeter(Instance instance) {
        Graph graph = instance.graph();
        spins = graph.size();
        int[] bonds = IntStream.range(0, graph.edgeCount())
                .filter(edge -> instance.coupling(edge) != 0)
                .toArray();
        firstOfBond = Arrays.stream(bonds).map(graph::first).toArray();
        secondOfBond = Arrays.stream(bonds).map(graph::second).toArray();
        layers = PeriodicCells.of(graph).map(cells -> new LatticeLayers(cells, spins));
    }

    /** Returns about the nanoseconds that one pair takes. */
    double nanosPerPair() {
        return 60
                + 0.15 * spins
                + 0.03 * firstOfBond.length
                + 0.6 * layers.map(LatticeLayers::masks).orElse(0);
    }

    /** Compares state {@code one[k]} with state {@code other[k]}, for each k. */
    Readings read(ReplicaStates states, int[] one, int[] other, Execution execution) {
        Readings readings = new Readings(one.length);
        int width = states.width;
        execution.forEach((one.length + Long.SIZE - 1) / Long.SIZE, (worker, batch) -> {
            int first = batch * Long.SIZE;
            int count = Math.min(Long.SIZE, one.length - first);
            ReplicaStates differences = new ReplicaStates(spins, new long[count * width], new int[count]);
            for (int k = 0; k < count; k++) {
                for (int word = 0; word < width; word++) {
                    differences.words[k * width + word] =
                            states.words[one[first + k] * width + word] ^ states.words[other[first + k] * width + word];
                }
                readings.differing[first + k] = differences.downSpins(k);
                readings.chiK[first + k] =
                        layers.isPresent() ? layers.get().chiK(differences.words, k * width) : Double.NaN;
            }
            long[] changed = changedBonds(differences.bySpin(0, count));
            for (int k = 0; k < count; k++) {
                readings.linkOverlaps[first + k] = 1 - 2.0 * changed[k] / firstOfBond.length;
            }
        });
        return readings;
    }

    /** Returns, for each of 64 pairs, the bonds whose product differs between its two states. */
    private long[] changedBonds(long[] bySpin) {
        long[] carries = new long[firstOfBond.length + 1];
        for (int bond = 0; bond < firstOfBond.length; bond++) {
            carries[bond] = bySpin[firstOfBond[bond]] ^ bySpin[secondOfBond[bond]];
        }
        // Full adders reduce the words of one binary digit to their sum, and to half as many carries into the next.
        long[] digits = new long[Long.SIZE];
        for (int digit = 0, count = firstOfBond.length; count > 0; digit++, count /= 2) {
            long sum = carries[count - 1] & -(count & 1);
            for (int k = 0; k < count / 2; k++) {
                long a = carries[2 * k];
                long b = carries[2 * k + 1];
                carries[k] = (a & b) | ((a ^ b) & sum);
                sum ^= a ^ b;
            }
            digits[digit] = sum;
        }
        Numerics.transposeSquares(digits);
        return digits;
    }
}
