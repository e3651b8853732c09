package org.spindos.sampling.states;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spindos.model.PeriodicCells;

/** The layers of cells across each axis of a periodic lattice, as masks on a state's words. They give q(k) at the smallest wave vectors. */
final class LatticeLayers {
    private final int spins;

    /** The first layer of each axis, and then their number. */
    private final int[] axisStarts;

    /** The first mask of each layer, and then their number. */
    private final int[] layerStarts;

    private final int[] wordOfMask;
    private final long[] masks;
    private final double[] cosines;
    private final double[] sines;

    LatticeLayers(PeriodicCells cells, int spins) {
        this.spins = spins;
        axisStarts = new int[cells.axes() + 1];
        List<SortedMap<Integer, Long>> layers = new ArrayList<>();
        List<Double> angles = new ArrayList<>();
        for (int axis = 0; axis < cells.axes(); axis++) {
            for (int position = 0; position < cells.side(axis); position++) {
                layers.add(new TreeMap<>());
                angles.add(2 * Math.PI * position / cells.side(axis));
            }
            for (int spin = 0; spin < spins; spin++) {
                layers.get(axisStarts[axis] + cells.position(spin, axis))
                        .merge(spin / Long.SIZE, 1L << spin, (a, b) -> a | b);
            }
            axisStarts[axis + 1] = layers.size();
        }
        layerStarts = new int[layers.size() + 1];
        for (int layer = 0; layer < layers.size(); layer++) {
            layerStarts[layer + 1] = layerStarts[layer] + layers.get(layer).size();
        }
        wordOfMask = layers.stream()
                .flatMap(layer -> layer.keySet().stream())
                .mapToInt(word -> word)
                .toArray();
        masks = layers.stream()
                .flatMap(layer -> layer.values().stream())
                .mapToLong(mask -> mask)
                .toArray();
        cosines = angles.stream().mapToDouble(StrictMath::cos).toArray();
        sines = angles.stream().mapToDouble(StrictMath::sin).toArray();
    }

    int masks() {
        return masks.length;
    }

    /** Returns N |q(k)|^2, averaged over the axes, from the words that mark where two states differ. */
    double chiK(long[] differences, int offset) {
        double sum = 0;
        for (int axis = 0; axis + 1 < axisStarts.length; axis++) {
            double real = 0;
            double imaginary = 0;
            for (int layer = axisStarts[axis]; layer < axisStarts[axis + 1]; layer++) {
                int differing = 0;
                for (int k = layerStarts[layer]; k < layerStarts[layer + 1]; k++) {
                    differing += Long.bitCount(differences[offset + wordOfMask[k]] & masks[k]);
                }
                real += differing * cosines[layer];
                imaginary += differing * sines[layer];
            }
            sum += real * real + imaginary * imaginary;
        }
        // A layer's sum of s s' is its size less twice the differing spins, and the equal sizes cancel over a period.
        return 4 * sum / spins / (axisStarts.length - 1);
    }
}
