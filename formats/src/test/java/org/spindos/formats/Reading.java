package org.spindos.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Reads test files, in which ~ stands for a line end. */
public record Reading(Path folder) {
    public LoadedInstance of(String text, ReadOptions options) throws IOException {
        return InstanceFiles.read(Files.writeString(folder.resolve("in"), text.replace('~', '\n')), options);
    }

    public LoadedInstance of(String text) throws IOException {
        return of(text, ReadOptions.defaults());
    }

    /** Returns the energy of every state, with spin i down where bit i of the index is set. */
    public static double[] energies(Instance instance) {
        return IntStream.range(0, 1 << instance.spins())
                .mapToDouble(code -> instance.energy(State.fromDownSpins(instance.spins(), i -> (code >> i & 1) != 0)))
                .toArray();
    }
}
