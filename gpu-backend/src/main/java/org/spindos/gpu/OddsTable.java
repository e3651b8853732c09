package org.spindos.gpu;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.spindos.api.Step;
import org.spindos.sweeps.internal.Measuring;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.WideOdds;

/**
 * The flip probabilities of a step. The host computes them, which is why a device needs no double precision. Work-items
 * whose words have the same temperatures share an entry: the slope for wide sites, then the probability of each |d| under
 * Metropolis's rule, and the same again for the heat bath.
 */
final class OddsTable {
    final DeviceBuffer odds;
    /** For each work-item, where its first probability stands. */
    final DeviceBuffer starts;

    private final int width;
    private final int ruleLength;
    private double[] betas = new double[0];
    private int[] sentStarts = new int[0];

    OddsTable(CommandQueue queue, int maxNarrow) {
        odds = queue.buffer();
        starts = queue.buffer();
        width = queue.limits.width();
        ruleLength = 2 + Math.max(Measuring.MAX_COST, maxNarrow);
    }

    /** Returns how far from a work-item's start the probabilities of a rule stand. */
    int ruleStart(boolean heatBath) {
        return heatBath ? ruleLength : 0;
    }

    /** Sends what has changed since the last step. */
    void prepare(Step step) {
        int words = (step.size() - 1) / Long.SIZE + 1;
        double[] wanted = new double[(words + width - 1) / width * width];
        Arrays.setAll(wanted, word -> step.beta(Math.min(word, words - 1)));
        if (Arrays.equals(wanted, betas)) {
            return;
        }
        betas = new double[0];
        LongStream.Builder table = LongStream.builder();
        int[] places = new int[wanted.length / width];
        int entries = 0;
        for (int item = 0, at = 0; item < places.length; item++, at += width) {
            if (item == 0 || !Arrays.equals(wanted, at, at + width, wanted, at - width, at)) {
                addEntry(table, Arrays.copyOfRange(wanted, at, at + width));
                entries++;
            }
            places[item] = (entries - 1) * 2 * ruleLength + 1;
        }
        odds.send(table.build().toArray());
        if (places.length > sentStarts.length
                || !Arrays.equals(places, 0, places.length, sentStarts, 0, places.length)) {
            starts.send(places);
            sentStarts = places;
        }
        betas = wanted;
    }

    private void addEntry(LongStream.Builder table, double[] itemBetas) {
        for (boolean heatBath : new boolean[] {false, true}) {
            for (double beta : itemBetas) {
                // In both halves of the word.
                table.add(Float.floatToRawIntBits(WideOdds.slope(beta)) * 0x1_0000_0001L);
            }
            for (int d = 0; d < ruleLength - 1; d++) {
                for (double beta : itemBetas) {
                    table.add(Odds.uphill(beta, d, heatBath));
                }
            }
        }
    }
}
