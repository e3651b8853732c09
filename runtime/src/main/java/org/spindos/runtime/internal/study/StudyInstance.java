package org.spindos.runtime.internal.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * An instance of a study. It is made again when needed, so that thousands take no room.
 *
 * @param group the label of its {@code [[instances]]} table
 * @param side L, if it is a periodic lattice with equal sides
 */
record StudyInstance(
        String name,
        String group,
        int spins,
        String fingerprint,
        List<String> warnings,
        boolean generated,
        Supplier<Instance> source,
        Supplier<OptionalInt> side) {
    Instance load() {
        Instance instance = source.get();
        if (!instance.fingerprint().equals(fingerprint)) {
            throw new InputException(
                    "the instance " + name + " has changed since the study began; start the study again");
        }
        return instance;
    }
}
