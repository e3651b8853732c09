package org.spindos.cpu;

import java.util.Arrays;

/** The flip probabilities of each word of a tile, with their leading binary digits spread out into rows. */
final class DigitTable {
    /** The longs from the digits of one |d| to those of the next. */
    static final int STRIDE = 2 * Odds.ROUNDS * Arena.WORDS;

    private final long[] memory;
    private final int start;
    private final int costs;
    private final long[] probabilities;
    private final double[] betas = new double[Arena.WORDS];

    DigitTable(long[] memory, int start, int maxNarrow) {
        this.memory = memory;
        this.start = start;
        costs = costs(maxNarrow);
        probabilities = new long[2 * costs * Arena.WORDS];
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

    long probability(int d, boolean heatBath, int word) {
        return probabilities[entry(d, heatBath) * Arena.WORDS + word];
    }

    /** Classes are computed several at a time, so some are read beyond the largest. */
    private static int costs(int maxNarrow) {
        return maxNarrow + 9;
    }

    private int entry(int d, boolean heatBath) {
        return heatBath ? costs + d : d;
    }

    private void fill(int word, boolean heatBath) {
        for (int d = 0; d < costs; d++) {
            long probability = Odds.uphill(betas[word], d, heatBath);
            probabilities[entry(d, heatBath) * Arena.WORDS + word] = probability;
            for (int k = 0; k < 2 * Odds.ROUNDS; k++) {
                memory[digits(d, heatBath) + k * Arena.WORDS + word] =
                        -Odds.digit(probability, 2 * Odds.ROUNDS - 1 - k);
            }
        }
    }
}
