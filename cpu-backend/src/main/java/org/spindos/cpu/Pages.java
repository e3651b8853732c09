package org.spindos.cpu;

import java.util.Arrays;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** The states of one generation, replica by replica, in pages that each have the shape of a transposed tile. */
final class Pages {
    private final int words;
    private final int length;
    /** Tiles are a power of two wide. */
    private final int pageShift;

    private long[][] pages = new long[0][];

    Pages(Instance instance, int words) {
        this.words = words;
        length = blocks(instance) * Long.SIZE * words;
        pageShift = Integer.numberOfTrailingZeros(words * Long.SIZE);
    }

    /** Returns the number of longs that one state takes. */
    static int blocks(Instance instance) {
        return (instance.spins() + Long.SIZE - 1) / Long.SIZE;
    }

    /** Makes room for this many pages, which their first writers allocate. */
    void resize(int count) {
        pages = Arrays.copyOf(pages, count);
    }

    long[] pageToWrite(int tile) {
        if (pages[tile] == null) {
            pages[tile] = new long[length];
        }
        return pages[tile];
    }

    long[] pageOf(int replica) {
        return pages[replica >>> pageShift];
    }

    /** Returns where a replica's first 64 spins stand in its page; the next follow 64 rows further on. */
    int offsetOf(int replica) {
        return (replica & 63) * words + ((replica >>> 6) & (words - 1));
    }

    State state(int replica, int spins) {
        long[] page = pageOf(replica);
        int offset = offsetOf(replica);
        return State.fromDownSpins(spins, i -> ((page[offset + (i & ~63) * words] >>> i) & 1) != 0);
    }
}
