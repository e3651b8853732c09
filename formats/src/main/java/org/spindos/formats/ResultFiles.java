package org.spindos.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.spindos.api.Result;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.result.CountTable;
import org.spindos.formats.internal.result.ResultCsvWriter;
import org.spindos.formats.internal.result.ResultJsonReader;
import org.spindos.formats.internal.result.ResultJsonWriter;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Writes results as JSON or CSV, reads the JSON back without loss, and reads tables of counts. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Writes the whole result ({@code .json}) or its levels ({@code .csv}), atomically.
     *
     * @throws InputException if the extension is neither
     * @throws UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static void write(Result result, Path file) {
        boolean json = extension(file).equals("json");
        OutputFile.write(
                file, json ? out -> ResultJsonWriter.write(result, out) : out -> ResultCsvWriter.write(result, out));
    }

    /**
     * Reads a result from JSON.
     *
     * @throws InputException if the file is unreadable, malformed or of a newer version
     */
    public static Result read(Path file) {
        return ResultJsonReader.read(Source.read(file));
    }

    /**
     * Reads a result from JSON or CSV, or a table of counts or of their logarithms. A table gives a result with the method
     * {@code table} and an empty fingerprint, whose warnings say what was assumed or ignored.
     *
     * @throws InputException if the file is unreadable or malformed, or leaves open whether it holds logarithms, how they are
     *     normalised, or how many spins there are
     */
    public static Result load(Path file, CountTableOptions options) {
        return loadAll(List.of(file), options).get(0);
    }

    /**
     * Does the same for the temperature and fairness of an instance's samples. These need only ratios of counts, so a table's
     * normalisation may stay open, with a warning.
     */
    public static Result loadFor(Instance instance, Path file, CountTableOptions options) {
        Source source = Source.read(file);
        return source.isJson()
                ? ResultJsonReader.read(source)
                : table(source, options, OptionalInt.of(instance.spins())).toResult(false);
    }

    /** {@linkplain #load Loads} several files. A table that does not state its number of spins has that of the others, if they agree. */
    public static List<Result> loadAll(List<Path> files, CountTableOptions options) {
        List<Source> sources = files.stream().map(Source::read).toList();
        Map<Integer, Result> results = new TreeMap<>();
        IntStream.range(0, files.size())
                .filter(k -> sources.get(k).isJson())
                .forEach(k -> results.put(k, ResultJsonReader.read(sources.get(k))));
        for (int k = 0; k < files.size(); k++) {
            if (!results.containsKey(k)) {
                int[] sizes = results.values().stream()
                        .mapToInt(Result::spins)
                        .distinct()
                        .toArray();
                OptionalInt spins = sizes.length == 1 ? OptionalInt.of(sizes[0]) : OptionalInt.empty();
                results.put(k, table(sources.get(k), options, spins).toResult(true));
            }
        }
        return List.copyOf(results.values());
    }

    /** Writes the whole result to a stream, as JSON. */
    public static void write(Result result, Writer out) {
        try {
            ResultJsonWriter.write(result, out);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the result: " + FileErrors.reason(e), e);
        }
    }

    /**
     * Reads what a result is held against: another result for the same instance, or a table that needs no options.
     * {@link #loadAll} also gives the warnings.
     *
     * @throws InputException if the file is unreadable or malformed, or a result for another instance
     */
    public static DensityOfStates readReference(Path file, String fingerprint) {
        Source source = Source.read(file);
        if (!source.isJson()) {
            return table(source, CountTableOptions.defaults(), OptionalInt.empty())
                    .toDensity();
        }
        Result reference = ResultJsonReader.read(source);
        if (!reference.fingerprint().equals(fingerprint)) {
            throw source.error(
                    "this result and the one held against it are for different instances, or for different signs");
        }
        return reference.dos();
    }

    /** Tells whether a file holds the result of an interrupted run, in either format. */
    public static boolean holdsIncompleteResult(Path file) {
        try {
            Source source = Source.read(file);
            return source.isJson()
                    ? ResultJsonReader.read(source).origin() instanceof Result.Sampled run && !run.complete()
                    : source.text().lines().findFirst().orElse("").contains("," + ResultCsvWriter.INCOMPLETE + ",");
        } catch (InputException e) {
            return false;
        }
    }

    /**
     * Checks, without changing anything, that a result could be written there. Call it before a long run.
     *
     * @throws InputException if not
     */
    public static void checkWritable(Path file) {
        extension(file);
        OutputFile.check(file);
    }

    private static CountTable table(Source source, CountTableOptions options, OptionalInt spinsOfOthers) {
        return new CountTable(options.dialect.settings().table(source), options.settings, spinsOfOthers);
    }

    private static String extension(Path file) {
        return OutputFile.requireExtension(file, "a result", "json", "csv");
    }
}
