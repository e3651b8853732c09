package org.spindos.sampling.histogram;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.spindos.api.Histogram;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.EnergyRange;
import org.spindos.sampling.Numerics;

/**
 * The measurements of one jackknife block at one temperature; immutable.
 *
 * <p>A sample of energy E adds exp(beta (E - top)) to its cell, where top is the cell's {@linkplain EnergyGrid#top upper
 * edge}. That is 1 for a single level. For a bin it undoes the Boltzmann factor within the bin, so that no width biases
 * the estimate, and it never exceeds 1, so that no rare sample dominates. All other sums use the exact energies.
 */
public final class BlockHistogram {
    public static final BlockHistogram EMPTY = new BlockHistogram(0, new double[0], Sums.ZERO);

    /** The centre of the first cell. */
    private final long lowest;

    private final double[] weights;
    private final Sums sums;

    /**
     * Sums over the samples.
     *
     * @param energy the sum of E
     * @param scatter the sum of the squared distances from the mean
     * @param lnWarmer the log of the sum of the factors that reweight halfway to the warmer neighbour
     * @param lnColder the same towards the colder one
     * @param lnForward the same for the whole way to the colder one
     */
    public record Sums(
            double samples, double energy, double scatter, double lnWarmer, double lnColder, double lnForward) {
        private static final double NOTHING = Double.NEGATIVE_INFINITY;
        public static final Sums ZERO = new Sums(0, 0, 0, NOTHING, NOTHING, NOTHING);

        public Sums plus(Sums other) {
            double gap = samples == 0 || other.samples == 0 ? 0 : energy / samples - other.energy / other.samples;
            return new Sums(
                    samples + other.samples,
                    energy + other.energy,
                    scatter
                            + other.scatter
                            + gap * gap * samples * other.samples / Math.max(1, samples + other.samples),
                    Numerics.lnSum(lnWarmer, other.lnWarmer),
                    Numerics.lnSum(lnColder, other.lnColder),
                    Numerics.lnSum(lnForward, other.lnForward));
        }
    }

    BlockHistogram(long lowest, double[] weights, Sums sums) {
        this.lowest = lowest;
        this.weights = weights;
        this.sums = sums;
    }

    public static BlockHistogram of(Histogram histogram, LadderTemperature rung, EnergyGrid grid) {
        if (histogram.size() == 0) {
            return EMPTY;
        }
        BlockHistogramBuilder tallier = new BlockHistogramBuilder(
                new EnergyRange(histogram.units(0), histogram.units(histogram.size() - 1)), rung, grid);
        for (int k = 0; k < histogram.size(); k++) {
            tallier.add(histogram.units(k), (double) histogram.count(k));
        }
        return tallier.toTally();
    }

    /** Counts a range of energies. */
    public static BlockHistogram of(long[] energies, int from, int to, LadderTemperature rung, EnergyGrid grid) {
        if (from == to) {
            return EMPTY;
        }
        BlockHistogramBuilder tallier = new BlockHistogramBuilder(EnergyRange.of(energies, from, to), rung, grid);
        for (int j = from; j < to; j++) {
            tallier.add(energies[j], 1);
        }
        return tallier.toTally();
    }

    public static BlockHistogram read(DataInput in) throws IOException {
        long lowest = in.readLong();
        double[] weights = CheckpointData.readDoubles(in);
        double[] s = CheckpointData.readDoubles(in);
        return new BlockHistogram(lowest, weights, new Sums(s[0], s[1], s[2], s[3], s[4], s[5]));
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(lowest);
        CheckpointData.write(out, weights);
        CheckpointData.write(
                out,
                new double[] {sums.samples, sums.energy, sums.scatter, sums.lnWarmer, sums.lnColder, sums.lnForward});
    }

    public Sums sums() {
        return sums;
    }

    /** Adds further measurements at the same rung. */
    public BlockHistogram plus(BlockHistogram other, EnergyGrid grid) {
        if (weights.length == 0 || other.weights.length == 0) {
            return weights.length == 0 ? other : this;
        }
        EnergyRange range = centres(grid).union(other.centres(grid));
        double[] joint = new double[(int) ((range.max() - range.min()) / grid.width()) + 1];
        addTo(joint, range.min(), grid);
        other.addTo(joint, range.min(), grid);
        return new BlockHistogram(range.min(), joint, sums.plus(other.sums));
    }

    EnergyRange centres(EnergyGrid grid) {
        return weights.length == 0
                ? EnergyRange.EMPTY
                : new EnergyRange(lowest, lowest + (weights.length - 1) * grid.width());
    }

    /** Adds the weights to cells of which the first has a given centre. */
    void addTo(double[] cells, long first, EnergyGrid grid) {
        int offset = cellsFrom(first, grid);
        for (int k = 0; k < weights.length; k++) {
            cells[offset + k] += weights[k];
        }
    }

    /** Returns the cells from a centre to the first of these. */
    int cellsFrom(long centre, EnergyGrid grid) {
        return (int) ((lowest - centre) / grid.width());
    }

    double weight(int cell) {
        return cell < 0 || cell >= weights.length ? 0 : weights[cell];
    }
}
