package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;

/**
 * Removes from a 1/t estimate the error of its early part.
 *
 * <p>In phase 2, ln Omega is in effect a running mean over all time, so its early error fades only as 1 / t. That error
 * has the same sign in every repeat, and no error bar would show it. Subtracting an earlier estimate, weighted by its
 * time, leaves the mean over the time since.
 */
final class EarlyBiasCorrection {
    /** The earlier estimate is from a quarter to a half of the time, whenever the run ends. */
    private static final int KEPT = 2;

    private final List<Double> times = new ArrayList<>();
    private final List<double[]> estimates = new ArrayList<>();

    /** Keeps an estimate whenever the time has doubled. */
    void offer(double time, Supplier<double[]> lnOmega) {
        if (times.isEmpty() || time >= 2 * times.get(times.size() - 1)) {
            times.add(time);
            estimates.add(lnOmega.get());
        }
        if (times.size() > KEPT) {
            times.remove(0);
            estimates.remove(0);
        }
    }

    /** Levels that were not known then stay as they are. */
    double[] corrected(double time, double[] lnOmega) {
        if (times.size() < KEPT) {
            return lnOmega.clone();
        }
        double[] earlier = estimates.get(0);
        int[] both = IntStream.range(0, earlier.length)
                .filter(k -> Double.isFinite(earlier[k]))
                .toArray();
        double rise = Numerics.sum(Arrays.stream(both)
                        .mapToDouble(k -> lnOmega[k] - earlier[k])
                        .toArray())
                / both.length;
        double[] corrected = lnOmega.clone();
        for (int k : both) {
            corrected[k] += (lnOmega[k] - earlier[k] - rise) * times.get(0) / (time - times.get(0));
        }
        return corrected;
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, times, (time, to) -> to.writeDouble(time));
        CheckpointData.write(out, estimates, (estimate, to) -> CheckpointData.write(to, estimate));
    }

    void read(DataInput in) throws IOException {
        times.addAll(CheckpointData.readList(in, DataInput::readDouble));
        estimates.addAll(CheckpointData.readList(in, CheckpointData::readDoubles));
    }
}
