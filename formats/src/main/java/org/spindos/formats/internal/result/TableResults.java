package org.spindos.formats.internal.result;

import org.spindos.api.Result;
import org.spindos.model.InputException;

/** What sets a result that was read from a table apart from one that a method made. */
public final class TableResults {
    static final String METHOD = "table";
    /** The parameter that is present, as false, if only the ratios of the counts are known. */
    static final String NORMALISED = "normalised";

    private TableResults() {}

    /** A table does not say which instance it belongs to. */
    public static boolean isTable(Result result) {
        return result.method().equals(METHOD) && result.fingerprint().isEmpty();
    }

    public static boolean isExact(Result result) {
        return result.origin() instanceof Result.Counted
                && (!isTable(result)
                        || result.dos().levels().stream()
                                .allMatch(level -> level.count().isPresent()));
    }

    public static boolean isNormalised(Result result) {
        return !isTable(result) || !result.parameters().containsKey(NORMALISED);
    }

    public static void requireSameInstance(Result result, Result reference) {
        boolean sizesOnly = isTable(result) || isTable(reference);
        if (sizesOnly
                ? result.spins() != reference.spins()
                : !result.fingerprint().equals(reference.fingerprint())) {
            throw new InputException(
                    "the result and its reference are for different instances, or for different signs");
        }
    }
}
