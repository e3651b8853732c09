package org.spindos.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import org.spindos.api.Result;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.OutputFile;
import org.spindos.formats.internal.result.CountTableReader;
import org.spindos.formats.internal.result.ResultCsvWriter;
import org.spindos.formats.internal.result.ResultJsonReader;
import org.spindos.formats.internal.result.ResultJsonWriter;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;

/** Writes results as JSON or CSV, and reads the JSON back without loss. */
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

    /** Writes the whole result to a stream, as JSON. */
    public static void write(Result result, Writer out) {
        try {
            ResultJsonWriter.write(result, out);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write the result: " + FileErrors.reason(e), e);
        }
    }

    /**
     * Reads what a result is held against: another result for the same instance, or a table with an energy and a count on
     * each line.
     *
     * @throws InputException if the file is unreadable or malformed, or a result for another instance
     */
    public static DensityOfStates readReference(Path file, String fingerprint) {
        Source source = Source.read(file);
        if (!source.isJson()) {
            return CountTableReader.read(source);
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

    private static String extension(Path file) {
        return OutputFile.requireExtension(file, "a result", "json", "csv");
    }
}
