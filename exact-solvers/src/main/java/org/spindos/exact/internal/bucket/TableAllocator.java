package org.spindos.exact.internal.bucket;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Lays out tables that come and go in one range of entries, each in the first gap that fits. */
final class TableAllocator {
    /** The length of each gap, by its start. The last has no end. */
    private final NavigableMap<Long, Long> gaps = new TreeMap<>();

    private long end;

    TableAllocator(long start) {
        gaps.put(start, Long.MAX_VALUE / 2);
        end = start;
    }

    /** Returns the end of all that was ever in use. */
    long end() {
        return end;
    }

    long take(long length) {
        Map.Entry<Long, Long> gap = gaps.entrySet().stream()
                .filter(candidate -> candidate.getValue() >= length)
                .findFirst()
                .orElseThrow();
        long start = gap.getKey();
        long rest = gap.getValue() - length;
        gaps.remove(start);
        if (rest > 0) {
            gaps.put(start + length, rest);
        }
        end = Math.max(end, start + length);
        return start;
    }

    void release(long start, long length) {
        Long after = gaps.remove(start + length);
        long joined = length + (after == null ? 0 : after);
        Map.Entry<Long, Long> before = gaps.lowerEntry(start);
        if (before != null && before.getKey() + before.getValue() == start) {
            gaps.put(before.getKey(), before.getValue() + joined);
        } else {
            gaps.put(start, joined);
        }
    }
}
