package org.spindos.gpu;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** What has passed between the host and all devices, for benchmarks and for tests of what is released. */
final class Traffic {
    static final LongAdder LAUNCHES = new LongAdder();
    /** By the name of a kernel, the size of its latest launch. */
    static final Map<String, Long> LAST_WORK_ITEMS = new ConcurrentHashMap<>();

    static final LongAdder BYTES_SENT = new LongAdder();
    static final LongAdder BYTES_RECEIVED = new LongAdder();
    /** Those held now. */
    static final LongAdder BYTES_ALLOCATED = new LongAdder();

    private Traffic() {}
}
