package org.spindos.formats;

import java.util.List;

/**
 * The samples of a file.
 *
 * @param warnings what was assumed, and what the file holds that is not used
 */
public record LoadedSamples(List<Readout> reads, List<String> warnings) {
    public LoadedSamples {
        reads = List.copyOf(reads);
        warnings = List.copyOf(warnings);
    }
}
