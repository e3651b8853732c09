package org.spindos.runtime;

import org.spindos.model.InputException;

/**
 * One of several parts of a study: every {@code count}-th run, from run {@code number} on.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public Shard {
        if (number < 1 || number > count) {
            throw new InputException("in a shard K/N, K goes from 1 to N, so there is no " + number + "/" + count);
        }
    }
}
