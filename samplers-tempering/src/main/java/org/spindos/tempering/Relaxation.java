package org.spindos.tempering;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.histogram.Jackknife;

/**
 * The exponential autocorrelation time of the walk in temperature.
 *
 * <p>Every walker visits all temperatures alike, so the mean and variance of its position are known. Its autocorrelation
 * is gathered at lags that double every four: level k keeps the last eight of every 2^k-th set of positions.
 */
final class Relaxation {
    private static final int KEPT = 8;
    /** The fit ends where the autocorrelation falls to this many standard errors. */
    private static final double MIN_SIGNAL = 8;
    /** A run must last this many relaxation times to measure one. */
    private static final double MIN_LENGTH = 10;

    private final int chains;
    private final int temperatures;
    /** By level, the latest positions first. */
    private final List<List<int[]>> history = new ArrayList<>();
    /** By lag, each block's sum of products, and last the number of times that were paired. */
    private final NavigableMap<Long, double[]> products = new TreeMap<>();

    private long steps;

    /**
     * The outcome, in steps.
     *
     * @param tau NaN if the run was too short, and so is then the error
     */
    record Fit(double tau, double error, double lowerBound) {}

    /** Walker w belongs to chain {@code w % chains}. */
    Relaxation(int chains, int temperatures) {
        this.chains = chains;
        this.temperatures = temperatures;
    }

    void add(int[] positions) {
        steps++;
        for (int level = 0; level <= Long.numberOfTrailingZeros(steps); level++) {
            if (level == history.size()) {
                history.add(new ArrayList<>());
            }
            List<int[]> kept = history.get(level);
            kept.add(0, positions);
            kept.subList(Math.min(KEPT, kept.size()), kept.size()).clear();
            for (int back = level == 0 ? 1 : KEPT / 2; back < kept.size(); back++) {
                correlate(
                        positions,
                        kept.get(back),
                        products.computeIfAbsent((long) back << level, lag -> new double[Jackknife.BLOCKS + 1]));
            }
        }
    }

    /** Takes the decay between the last lag at which the signal is clear and about half of it, where the slowest mode rules. */
    Fit fit() {
        NavigableMap<Long, double[]> clear = new TreeMap<>();
        double[] one = new double[Jackknife.ALL + 1];
        Arrays.fill(one, 1);
        clear.put(0L, one);
        for (long lag : products.headMap(steps / 2, true).keySet()) {
            double[] correlation = correlation(lag);
            if (!(correlation[Jackknife.ALL] > MIN_SIGNAL * Jackknife.error(correlation))) {
                break;
            }
            clear.put(lag, correlation);
        }
        if (clear.size() == 1) {
            return new Fit(Double.NaN, Double.NaN, 0);
        }
        Map.Entry<Long, double[]> late = clear.lastEntry();
        Map.Entry<Long, double[]> early = Objects.requireNonNull(clear.floorEntry(late.getKey() / 2));
        double[] rates = new double[Jackknife.ALL + 1];
        Arrays.setAll(
                rates,
                b -> StrictMath.log(early.getValue()[b] / late.getValue()[b])
                        / (double) (late.getKey() - early.getKey()));
        double rate = rates[Jackknife.ALL];
        double error = Jackknife.error(rates);
        // Faster modes only steepen the decay, so the bound holds however short the run.
        double bound = Math.min((double) steps, 1 / Math.max(0, rate + 2 * error));
        boolean measured = rate * (double) steps >= MIN_LENGTH && error < rate / 3 && late.getKey() < steps / 4;
        return measured ? new Fit(1 / rate, error / rate / rate, bound) : new Fit(Double.NaN, Double.NaN, bound);
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(steps);
        CheckpointData.write(
                out,
                history,
                (kept, to) ->
                        CheckpointData.write(to, kept, (positions, into) -> CheckpointData.write(into, positions)));
        CheckpointData.write(out, List.copyOf(products.keySet()), (lag, to) -> to.writeLong(lag));
        CheckpointData.write(out, List.copyOf(products.values()), (sums, to) -> CheckpointData.write(to, sums));
    }

    void read(DataInput in) throws IOException {
        steps = in.readLong();
        history.addAll(CheckpointData.readList(in, from -> CheckpointData.readList(from, CheckpointData::readInts)));
        Iterator<Long> lags = CheckpointData.readList(in, DataInput::readLong).iterator();
        CheckpointData.readList(in, CheckpointData::readDoubles).forEach(sums -> products.put(lags.next(), sums));
    }

    private void correlate(int[] now, int[] then, double[] sums) {
        long[] byChain = new long[chains];
        int middle = temperatures - 1;
        for (int first = 0; first < now.length; first += chains) {
            for (int c = 0; c < chains; c++) {
                byChain[c] += (2L * now[first + c] - middle) * (2L * then[first + c] - middle);
            }
        }
        for (int c = 0; c < chains; c++) {
            sums[c % Jackknife.BLOCKS] += (double) byChain[c];
        }
        sums[Jackknife.BLOCKS]++;
    }

    /** Returns the normalised autocorrelation, as a {@link Jackknife} array. */
    private double[] correlation(long lag) {
        double[] blocks = Objects.requireNonNull(products.get(lag));
        double[] sums = Jackknife.sums(blocks);
        double perBlock = blocks[Jackknife.BLOCKS]
                * chains
                / Jackknife.BLOCKS
                * temperatures
                * ((double) temperatures * temperatures - 1)
                / 3;
        Arrays.setAll(sums, b -> sums[b] / perBlock / (b == Jackknife.ALL ? Jackknife.BLOCKS : Jackknife.BLOCKS - 1));
        return sums;
    }
}
