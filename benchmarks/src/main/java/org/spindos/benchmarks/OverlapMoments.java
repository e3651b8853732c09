package org.spindos.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spindos.model.Measurement;

/**
 * The thermal means of q^2 and q^4 for each of some instances at one temperature.
 *
 * @param seconds what all of them took
 */
@SuppressWarnings("ArrayRecordComponent") // No two are ever compared.
record OverlapMoments(double[] q2, double[] q4, double trustedShare, double seconds) {
    double u4() {
        return Workloads.mean(q4) / Math.pow(Workloads.mean(q2), 2);
    }

    /** Returns the seconds that an error of U4 takes, with as many instances as it needs. */
    double secondsFor(double error) {
        return seconds * Math.pow(Workloads.standardError(influences()) / error, 2);
    }

    /** Returns the difference in U4 from other runs on the same instances, whose disorder cancels. */
    Measurement minus(OverlapMoments other) {
        double[] own = influences();
        double[] others = other.influences();
        Arrays.setAll(own, k -> own[k] - others[k]);
        return new Measurement(u4() - other.u4(), Workloads.standardError(own));
    }

    /** Returns what each instance adds to U4, to first order. */
    private double[] influences() {
        double mean2 = Workloads.mean(q2);
        double mean4 = Workloads.mean(q4);
        return IntStream.range(0, q2.length)
                .mapToDouble(k -> (q4[k] - 2 * mean4 * q2[k] / mean2) / (mean2 * mean2))
                .toArray();
    }
}
