package org.spindos.gpu;

import org.spindos.sweeps.internal.Ranks;

/**
 * How much one work-item takes. A GPU wants very many small ones, and a processor a few large ones that fill its vectors.
 *
 * @param width the words of a work-item that computes on whole words: 1, 2, 4 or 8
 * @param tile the words that lie side by side in memory, a power of two
 * @param isFine whether the work is cut as for a GPU
 */
record Granularity(int width, int tile, boolean isFine) {
    /** Rows of one cache line leave few idle words in a small population. */
    static final Granularity GPU = new Granularity(1, Ranks.WORDS, true);

    static Granularity ofProcessor(int vectorWords) {
        return new Granularity(
                Integer.highestOneBit(Math.max(1, Math.min(Ranks.WORDS, vectorWords))), Ranks.WORDS, false);
    }

    /** Returns the replicas of a work-item that computes on whole words. */
    int wordLanes() {
        return width * Long.SIZE;
    }

    /** Returns the replicas of a work-item that transposes. */
    int copyLanes() {
        return isFine ? Layout.SIDE : wordLanes();
    }

    /** Returns the replicas of a work-item that sweeps real weights. */
    int realLanes() {
        return isFine ? Short.SIZE : Long.SIZE;
    }

    /** Returns the replicas of a work-item that handles their energies. */
    int ownLanes() {
        return isFine ? 1 : Long.SIZE;
    }

    /** Returns the sites of a colour class that one work-item updates. */
    int sweptSites() {
        return isFine ? 1 : 512;
    }

    /** Returns the sites whose costs one work-item counts. */
    int countedSites() {
        return isFine ? 32 : 512;
    }

    /** Returns the size of a work-group of independent work-items. */
    int groupSize() {
        return isFine ? 64 : 1;
    }

    /** Returns the size of a work-group whose work-items share one task. */
    int teamSize() {
        return isFine ? 256 : 1;
    }

    /** Returns the work-items beyond which it does not pay to cut a sum any finer. */
    int enoughItems() {
        return isFine ? 1 << 15 : 16;
    }
}
