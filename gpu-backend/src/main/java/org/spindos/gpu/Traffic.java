package org.spindos.gpu;

import java.util.concurrent.atomic.LongAdder;

/** What has passed between the host and all devices, for benchmarks and for tests of what is released. */
final class Traffic {
    static final LongAdder LAUNCHES = new LongAdder();
    static final LongAdder BYTES_SENT = new LongAdder();
    static final LongAdder BYTES_RECEIVED = new LongAdder();
    /** Those held now. */
    static final LongAdder BYTES_ALLOCATED = new LongAdder();

    private Traffic() {}
}
