package org.spindos.formats;

import java.nio.file.Path;
import java.util.List;
import org.spindos.formats.internal.sample.BitStringOrder;
import org.spindos.formats.internal.sample.SampleJsonReader;
import org.spindos.formats.internal.sample.SampleRows;
import org.spindos.formats.internal.sample.SampleTableReader;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * Reads the samples of an annealer: a dimod sample set, a bqpjson result, counts of bit strings, or a table of states or of
 * energies.
 */
public final class SampleFiles {
    private SampleFiles() {}

    /**
     * Reads samples of an instance. The file may give the spins in any order, as spins or as bits.
     *
     * @throws InputException if the file is unreadable, malformed or ambiguous, or its variables are not the instance's
     */
    public static LoadedSamples load(Path file, Instance instance, SampleOptions options) {
        SampleRows rows = rows(file, instance.graph(), options);
        List<Readout> reads = rows.toReads();
        return new LoadedSamples(
                rows.hasBitStrings() ? BitStringOrder.apply(reads, instance, rows) : reads, rows.warnings());
    }

    /**
     * Reads samples of the spins of a graph. Unlike {@link #load}, it gives no warnings, and so takes no bit strings.
     *
     * @throws InputException if the file is unreadable, malformed or ambiguous, or its variables are not the graph's
     */
    public static List<Readout> read(Path file, Graph graph, ReadOptions options) {
        SampleRows rows = rows(file, graph, SampleOptions.defaults().withDialect(options));
        if (rows.hasBitStrings()) {
            throw rows.error("the order of bit strings is checked against the instance; call SampleFiles.load");
        }
        return rows.toReads();
    }

    private static SampleRows rows(Path file, Graph graph, SampleOptions options) {
        Source source = Source.read(file);
        SampleRows rows = new SampleRows(source, graph, options.settings);
        if (SampleJsonReader.accepts(source)) {
            SampleJsonReader.read(source, rows);
        } else {
            SampleTableReader.read(options.dialect.settings().table(source), rows);
        }
        return rows;
    }
}
