package org.spindos.formats;

import java.nio.file.Path;
import java.util.List;
import org.spindos.formats.internal.sample.SampleSetReader;
import org.spindos.formats.internal.sample.SampleTableReader;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;

/** Reads the samples of an annealer: a dimod sample set in JSON, a table with a column for each spin, or a list of energies. */
public final class SampleFiles {
    private SampleFiles() {}

    /**
     * Reads samples of the spins of a graph, which the file may give in any order, as spins or as bits.
     *
     * @throws InputException if the file is unreadable or malformed, or its variables are not the graph's
     */
    public static List<Readout> read(Path file, Graph graph, ReadOptions options) {
        Source source = Source.read(file);
        List<Readout> reads = source.isJson()
                ? SampleSetReader.read(source, graph)
                : SampleTableReader.read(options.settings().table(source), graph);
        if (reads.stream().allMatch(read -> read.occurrences() == 0)) {
            throw source.error("the file has no samples");
        }
        return reads;
    }
}
