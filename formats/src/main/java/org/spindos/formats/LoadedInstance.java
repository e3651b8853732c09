package org.spindos.formats;

import java.util.List;
import org.spindos.model.Instance;

/**
 * An instance as read from a file.
 *
 * @param warnings what the reader had to assume, fit to show to a user
 */
public record LoadedInstance(Instance instance, List<String> warnings) {
    public LoadedInstance {
        warnings = List.copyOf(warnings);
    }
}
