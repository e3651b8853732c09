package org.spindos.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * How states or averages were found.
 *
 * @param method {@code exact}, or a sampler's name
 * @param description a few words on how, such as the kind of elimination or the back end
 * @param flips those attempted; 0 for an exact method
 * @param warnings whole sentences, fit to show to a user
 */
public record Provenance(
        String method, String description, long seed, long flips, double seconds, List<String> warnings) {
    /** The method that samples nothing. */
    public static final String EXACT = "exact";

    public Provenance {
        warnings = List.copyOf(warnings);
    }

    /** Returns the same with more warnings in front, such as those from reading the instance. */
    public Provenance withEarlierWarnings(List<String> earlier) {
        return new Provenance(
                method,
                description,
                seed,
                flips,
                seconds,
                Stream.concat(earlier.stream(), warnings.stream()).toList());
    }
}
