package org.spindos.runtime.internal.parts;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the warnings of the parts that still hold for the whole. Warnings are plain text, so it goes by their words. */
final class PartWarnings {
    /** These are about a machine, and count whichever part gave them. */
    private static final Predicate<String> OF_MACHINE =
            Pattern.compile("back end|(?i:checkpoint)").asPredicate();
    /** These say that a run was too short, which the merged evidence judges anew. */
    private static final Predicate<String> OF_SHORT_RUN = Pattern.compile(
                    "not trusted|untrusted|missed the ground state|budget ran out|round trips|A walker|(?i:more flips)")
            .asPredicate();

    private PartWarnings() {}

    /** Any other warning is taken from the part that came lowest. */
    static Stream<String> of(MergedParts merged) {
        Stream<String> ofParts = Stream.concat(
                merged.parts().stream()
                        .flatMap(done -> done.result().warnings().stream())
                        .filter(OF_MACHINE),
                merged.best().result().warnings().stream().filter(OF_SHORT_RUN.negate()));
        return Stream.concat(ofParts, merged.result().warnings().stream()).distinct();
    }
}
