package org.spindos.runtime.internal.parts;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.spindos.api.Budget;

/**
 * One of the runs of an estimate.
 *
 * @param number counts from 1 through all rounds; negative for a run that only measures the speed
 */
public record Part(int round, int number, long seed, Budget budget) {
    /** The seed is the first 13 hexadecimal digits of the SHA-256 of "SEED/NUMBER", which a double holds exactly. */
    static Part of(int round, int number, long seedOfWhole, Budget budget) {
        byte[] hash = Hashing.sha256()
                .hashString(seedOfWhole + "/" + number, StandardCharsets.US_ASCII)
                .asBytes();
        return new Part(round, number, ByteBuffer.wrap(hash).getLong() >>> 12, budget);
    }

    /** Returns the flips of the budget, or 0 if the sampler chooses. */
    long flips() {
        return budget.flips().orElse(0);
    }
}
