package org.spindos.cli;

import java.nio.file.Path;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;

/** Reads what a result is held against. */
final class References {
    private References() {}

    /** A reference that names its instance must name the result's. */
    static DensityOfStates read(Path file, Path resultFile, Result result) {
        if (!ResultFiles.isJson(file)) {
            return ResultFiles.readTable(file);
        }
        Result reference = ResultFiles.read(file);
        if (!reference.fingerprint().equals(result.fingerprint())) {
            throw new InputException(
                    resultFile + " and " + file + " are results for different instances, or for different signs");
        }
        return reference.dos();
    }
}
