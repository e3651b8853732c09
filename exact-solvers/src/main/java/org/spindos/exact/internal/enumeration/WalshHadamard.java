package org.spindos.exact.internal.enumeration;

import org.spindos.api.Execution;

/** The Walsh-Hadamard transform, f(S) = sum over x of (-1)^|S and x| f(x). Applied twice, it multiplies by the length. */
final class WalshHadamard {
    /** The stages within this many entries run in the cache, in one task. */
    private static final int CHUNK = 1 << 14;

    private WalshHadamard() {}

    /** Transforms in place. The length is a power of 2. */
    static void transform(double[] values, Execution execution) {
        int chunk = Math.min(CHUNK, values.length);
        execution.forEach(values.length / chunk, (worker, task) -> {
            for (int distance = 1; distance < chunk; distance *= 2) {
                for (int start = task * chunk; start < (task + 1) * chunk; start += 2 * distance) {
                    combine(values, start, distance, distance);
                }
            }
        });
        for (int stage = chunk; stage < values.length; stage *= 2) {
            int distance = stage;
            execution.forEach(values.length / chunk / 2, (worker, task) -> {
                int pair = task * chunk;
                combine(values, pair / distance * 2 * distance + pair % distance, chunk, distance);
            });
        }
    }

    private static void combine(double[] values, int start, int pairs, int distance) {
        for (int k = start; k < start + pairs; k++) {
            double low = values[k];
            double high = values[k + distance];
            values[k] = low + high;
            values[k + distance] = low - high;
        }
    }
}
