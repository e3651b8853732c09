package org.spindos.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import org.spindos.api.Result;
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

    /**
     * Reads a table with an energy and a count on each line.
     *
     * @throws InputException if the file is unreadable or malformed
     */
    public static DensityOfStates readTable(Path file) {
        return CountTableReader.read(Source.read(file));
    }

    /** Tells whether a file starts like JSON rather than like a table. */
    public static boolean isJson(Path file) {
        return Source.read(file).text().stripLeading().startsWith("{");
    }

    /** Tells whether a file holds the result of an interrupted run, in either format. */
    public static boolean holdsIncompleteResult(Path file) {
        try {
            return Files.isRegularFile(file)
                    && (isJson(file)
                            ? read(file).origin() instanceof Result.Sampled run && !run.complete()
                            : Source.read(file)
                                    .text()
                                    .lines()
                                    .findFirst()
                                    .orElse("")
                                    .contains("," + ResultCsvWriter.INCOMPLETE + ","));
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
