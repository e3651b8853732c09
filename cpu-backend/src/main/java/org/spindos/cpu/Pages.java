package org.spindos.cpu;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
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

    void write(DataOutput out, int replicas, int spins) throws IOException {
        ByteBuffer state = ByteBuffer.allocate(length / Long.SIZE / words * Long.BYTES);
        for (int replica = 0; replica < replicas; replica++) {
            state.clear();
            for (int first = 0; first < spins; first += Long.SIZE) {
                long inUse = -1L >>> Math.max(0, first + Long.SIZE - spins);
                state.putLong(pageOf(replica)[offsetOf(replica) + first * words] & inUse);
            }
            out.write(state.array());
        }
    }

    void read(DataInput in, int replicas) throws IOException {
        for (int replica = 0; replica < replicas; replica++) {
            long[] page = pageToWrite(replica >>> pageShift);
            for (int at = offsetOf(replica); at < length; at += Long.SIZE * words) {
                page[at] = in.readLong();
            }
        }
    }

    State state(int replica, int spins) {
        long[] page = pageOf(replica);
        int offset = offsetOf(replica);
        return State.fromWords(spins, block -> page[offset + block * Long.SIZE * words]);
    }

    long[] states(int[] replicas, int spins) {
        int blocks = length / Long.SIZE / words;
        long[] states = new long[Math.multiplyExact(replicas.length, blocks)];
        for (int k = 0; k < replicas.length; k++) {
            long[] page = pageOf(replicas[k]);
            int offset = offsetOf(replicas[k]);
            for (int block = 0; block < blocks; block++) {
                states[k * blocks + block] = page[offset + block * Long.SIZE * words];
            }
            states[(k + 1) * blocks - 1] &= -1L >>> -spins;
        }
        return states;
    }
}
