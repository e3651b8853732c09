package org.spindos.api;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/**
 * Keeps a sampler's progress. The sampler chooses the bytes, and starts them with a version of its own. It gets back only
 * what a run with the same instance, parameters, budget and seed has saved, and only whole.
 */
public interface Checkpoint {
    /** Keeps nothing, and is never due. */
    Checkpoint NONE = new Checkpoint() {
        @Override
        public <T> Optional<T> restore(Loader<T> loader) {
            return Optional.empty();
        }

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public void save(Content content) {}
    };

    /** Reads the latest save, if there is one. */
    <T> Optional<T> restore(Loader<T> loader);

    /** Tells whether it is time to save. Ask every second or two. */
    boolean isDue();

    /** Replaces the latest save in one step. If that fails, the user is warned, the old save stays, and the run goes on. */
    void save(Content content);

    /** Writes a sampler's state. */
    @FunctionalInterface
    interface Content {
        void writeTo(DataOutput out) throws IOException;
    }

    /**
     * Reads a sampler's state.
     *
     * @param <T> the type of that state
     */
    @FunctionalInterface
    interface Loader<T> {
        T readFrom(DataInput in) throws IOException;
    }
}
