package org.spindos.sampling.states;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.spindos.sampling.Snapshot;

/**
 * Independent pairs among the states of a snapshot: one from the blocks before its middle, and one from those after it, but
 * never two of one stratum. Each block meets all blocks of the other half, so that frozen families are compared all round.
 */
final class ReplicaPairs {
    /** Places among the states that were read. */
    final int[] one;

    final int[] other;

    ReplicaPairs(Snapshot snapshot, int[] replicas, long seed) {
        int middle = snapshot.start(0) + snapshot.size() / 2;
        int border = Collections.min(snapshot.bounds(), Comparator.comparingInt(bound -> Math.abs(bound - middle)));
        int found = Arrays.binarySearch(replicas, border);
        int before = found >= 0 ? found : -found - 1;
        int after = replicas.length - before;
        int[] firsts = new int[after == 0 ? 0 : before];
        int[] seconds = new int[firsts.length];
        int shift = Integer.numberOfTrailingZeros(snapshot.stratum());
        int count = 0;
        for (int k = 0; k < firsts.length; k++) {
            firsts[count] = k;
            seconds[count] = before + (int) (after * ReplicaStates.phase(seed, k));
            count += replicas[k] >> shift == replicas[seconds[count]] >> shift ? 0 : 1;
        }
        one = Arrays.copyOf(firsts, count);
        other = Arrays.copyOf(seconds, count);
    }
}
