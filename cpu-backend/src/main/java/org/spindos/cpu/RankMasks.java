package org.spindos.cpu;

import static org.spindos.cpu.Arena.ROW;

import org.spindos.sweeps.internal.Ranks;

/** A step's ranks, arranged for building tables. */
final class RankMasks {
    final Ranks ranks;
    /** Where each rank stands. */
    final int[] places = new int[Ranks.COUNT];
    /** For each n up to 512, the row of the lanes whose rank is below n. */
    final long[] below = new long[(Ranks.COUNT + 1) * ROW];

    RankMasks(long stepKey, int stratum) {
        ranks = new Ranks(stepKey, stratum);
        for (int place = 0; place < Ranks.COUNT; place++) {
            places[ranks.at(place)] = place;
        }
        for (int rank = 0; rank < Ranks.COUNT; rank++) {
            System.arraycopy(below, rank * ROW, below, (rank + 1) * ROW, ROW);
            below[(rank + 1) * ROW + places[rank] / Long.SIZE] |= 1L << places[rank];
        }
    }
}
