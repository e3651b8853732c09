package org.spindos.cpu;

import java.util.List;
import org.spindos.sweeps.internal.Site;

/** A batch of sites whose gains an {@link AdderNetwork} sums. */
final class SumBatch extends Batch {
    /** The inputs of the counters of long columns, which run first and write seven digits each. */
    final int[] longInputs;

    /** Where the inputs of each of those end. */
    final int[] longEnds;

    /** The inputs of the counters of seven bits, which write their three digits to successive rows. */
    final int[] counterInputs;
    /** The inputs of the full adders, which run after the counters and write their two digits to successive rows. */
    final int[] adderInputs;
    /** For each site, two carries into its lowest digit, and then three rows for each digit. */
    final int[] terms;

    final int firstLongRow;
    final int firstCounterRow;
    final int firstAdderRow;
    /** The end of the rows that it writes. */
    final int end;

    SumBatch(SiteShape shape, int shapeIndex, List<Site> members, AdderNetwork network) {
        super(shape, shapeIndex, members);
        network.reduce();
        longInputs = network.longInputs();
        longEnds = network.longEnds();
        counterInputs = network.counterInputs();
        adderInputs = network.adderInputs();
        terms = network.terms();
        firstLongRow = network.firstRow();
        firstCounterRow = firstLongRow + longEnds.length * Counters.DIGITS * Arena.ROW;
        firstAdderRow = firstCounterRow + counterInputs.length / 7 * 3 * Arena.ROW;
        end = firstAdderRow + adderInputs.length / 3 * 2 * Arena.ROW;
    }
}
