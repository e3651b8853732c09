package org.spindos.contract;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spindos.api.Checkpoint;

/** A checkpoint that is always due, and keeps every save. */
final class SavesInMemory implements Checkpoint {
    final List<byte[]> saves = new ArrayList<>();
    private final byte[] start;

    /** Takes what an earlier run saved, or no bytes. */
    SavesInMemory(byte[] start) {
        this.start = start.clone();
    }

    @Override
    public <T> Optional<T> restore(Loader<T> loader) {
        try {
            return start.length == 0
                    ? Optional.empty()
                    : Optional.of(loader.readFrom(new DataInputStream(new ByteArrayInputStream(start))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean isDue() {
        return true;
    }

    @Override
    public void save(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        saves.add(bytes.toByteArray());
    }
}
