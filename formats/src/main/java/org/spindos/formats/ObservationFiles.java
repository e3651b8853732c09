package org.spindos.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import org.spindos.api.Observations;
import org.spindos.formats.internal.observable.ObservablesReader;
import org.spindos.formats.internal.observable.ObservablesWriter;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Instance;

/** Writes thermal averages as JSON or CSV, and reads the JSON back without loss. */
public final class ObservationFiles {
    private ObservationFiles() {}

    /**
     * Writes everything ({@code .json}), or all but P(q), spins and bonds ({@code .csv}), atomically.
     *
     * @throws org.spindos.model.InputException if the extension is neither, or the averages do not fit the instance
     * @throws java.io.UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static void write(Observations observations, Instance instance, Path file) {
        ObservablesWriter.write(observations, instance, file);
    }

    /**
     * Reads averages from JSON.
     *
     * @throws org.spindos.model.InputException if the file is unreadable, malformed or of a newer version
     */
    public static LoadedObservations read(Path file) {
        return ObservablesReader.read(Source.read(file));
    }

    /**
     * Tells whether a regular file says that it holds averages, in either format.
     *
     * @throws org.spindos.model.InputException if it is unreadable
     */
    public static boolean holdsObservations(Path file) {
        // A pipe could not be read again.
        return Files.isRegularFile(file) && ObservablesReader.recognises(Source.read(file));
    }
}
