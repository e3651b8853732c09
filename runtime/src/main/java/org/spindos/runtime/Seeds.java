package org.spindos.runtime;

import java.security.SecureRandom;

/** Seeds for requests that name none. */
final class Seeds {
    private Seeds() {}

    /** Takes the system's entropy, so that jobs started together differ; 53 bits survive any JSON reader. */
    static long draw() {
        return new SecureRandom().nextLong() >>> 11;
    }
}
