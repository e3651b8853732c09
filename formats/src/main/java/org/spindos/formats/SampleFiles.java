package org.spindos.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.sample.BitStringOrder;
import org.spindos.formats.internal.sample.SampleJsonReader;
import org.spindos.formats.internal.sample.SampleRows;
import org.spindos.formats.internal.sample.SampleSetInfo;
import org.spindos.formats.internal.sample.SampleSetWriter;
import org.spindos.formats.internal.sample.SampleTableReader;
import org.spindos.formats.internal.sample.StateTable;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.State;

/**
 * Reads the samples of an annealer: a dimod sample set, a bqpjson result, counts of bit strings, or a table of states or of
 * energies. Writes draws and lowest states in two of these forms.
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

    /**
     * Writes draws as a table ({@code .csv}) or as a dimod sample set ({@code .json}), atomically. Each is a row, in the order drawn.
     *
     * @return warnings about the file
     * @throws InputException if the extension is neither, or the states are not of the instance's size
     * @throws java.io.UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static List<String> write(Draws draws, Instance instance, Path file) {
        return write(draws.states(), SampleSetInfo.of(draws, instance), instance, file);
    }

    /** Does the same for the states of the lowest levels, lowest first. */
    public static List<String> write(LowestStates lowest, Instance instance, Path file) {
        List<State> states = lowest.levels().stream()
                .flatMap(level -> level.states().stream())
                .toList();
        return write(states, SampleSetInfo.of(lowest, instance), instance, file);
    }

    private static List<String> write(List<State> states, Map<String, Object> info, Instance instance, Path file) {
        if (OutputFile.requireExtension(file, "a sample", "csv", "json").equals("json")) {
            OutputFile.write(file, out -> SampleSetWriter.write(states, instance, info, out));
            return List.of();
        }
        OutputFile.write(file, out -> StateTable.write(states, instance, out));
        return StateTable.warnings(instance.graph());
    }

    private static SampleRows rows(Path file, Graph graph, SampleOptions options) {
        Source source = Source.read(file);
        SampleRows rows = new SampleRows(source, graph, options.settings);
        if (StateTable.hasOwnHeading(source, graph)) {
            // Labels may look like JSON, a comment, a number or the name of another column.
            Source body = source.withText(source.text().replaceFirst("[^\n]*+", ""));
            SampleTableReader.readOwn(options.dialect.settings().table(body), rows);
        } else if (SampleJsonReader.accepts(source)) {
            SampleJsonReader.read(source, rows);
        } else {
            SampleTableReader.read(options.dialect.settings().table(source), rows);
        }
        return rows;
    }
}
