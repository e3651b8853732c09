package org.spindos.cpu;

import java.util.Arrays;
import org.spindos.sweeps.internal.Odds;

/** The flip probabilities of each word of a tile, with their leading binary digits spread out into rows. */
final class DigitTable {
    /** The longs from the digits of one |d| to those of the next. */
    static final int STRIDE = 2 * Odds.ROUNDS * Arena.WORDS;

    private final long[] memory;
    private final int start;
    private final int costs;
    private final long[] probabilities;
    /** A bit for each word in which an entry is not rare. */
    private final int[] likelyWords;

    private final double[] betas = new double[Arena.WORDS];

    DigitTable(long[] memory, int start, int maxNarrow) {
        this.memory = memory;
        this.start = start;
        costs = costs(maxNarrow);
        probabilities = new long[2 * costs * Arena.WORDS];
        likelyWords = new int[2 * costs];
        Arrays.fill(betas, Double.NaN);
    }

    static int length(int maxNarrow) {
        return 2 * costs(maxNarrow) * STRIDE;
    }

    void prepare(double[] newBetas) {
        for (int w = 0; w < Arena.WORDS; w++) {
            if (newBetas[w] != betas[w]) {
                betas[w] = newBetas[w];
                fill(w, false);
                fill(w, true);
            }
        }
    }

    /** Returns the place of the first 16 digits of a probability, from the last of them to the first. */
    int digits(int d, boolean heatBath) {
        return start + entry(d, heatBath) * STRIDE;
    }

    /** Tells whether the digits that a site's own draws decide are 0 in every word. */
    boolean isRare(int d, boolean heatBath) {
        return likelyWords[entry(d, heatBath)] == 0;
    }

    long probability(int d, boolean heatBath, int word) {
        return probabilities[entry(d, heatBath) * Arena.WORDS + word];
    }

    /** The first two classes are computed together, whether or not the sites have them. */
    private static int costs(int maxNarrow) {
        return Math.max(4, maxNarrow) + 1;
    }

    private int entry(int d, boolean heatBath) {
        return heatBath ? costs + d : d;
    }

    private void fill(int word, boolean heatBath) {
        for (int d = 0; d < costs; d++) {
            long probability = Odds.uphill(betas[word], d, heatBath);
            probabilities[entry(d, heatBath) * Arena.WORDS + word] = probability;
            likelyWords[entry(d, heatBath)] &= ~(1 << word);
            likelyWords[entry(d, heatBath)] |= (probability >>> (Long.SIZE - Odds.ROUNDS) == 0 ? 0 : 1) << word;
            for (int k = 0; k < 2 * Odds.ROUNDS; k++) {
                memory[digits(d, heatBath) + k * Arena.WORDS + word] =
                        -Odds.digit(probability, 2 * Odds.ROUNDS - 1 - k);
            }
        }
    }
}
