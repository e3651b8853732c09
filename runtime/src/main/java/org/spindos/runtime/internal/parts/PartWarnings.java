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

    /** Any other warning is taken from the part that came lowest, as one about a planted energy must be. */
    static Stream<String> of(MergedParts merged) {
        Stream<String> ofParts = Stream.concat(
                merged.parts().stream()
                        .flatMap(done -> done.result().warnings().stream())
                        .filter(OF_MACHINE),
                merged.best().result().warnings().stream()
                        .filter(text -> text.contains("planted") || !OF_SHORT_RUN.test(text)));
        Stream<String> all = Stream.concat(ofParts, merged.result().warnings().stream());
        boolean missed = merged.parts().size() > 1
                && LowestLevel.liesBelowLevels(merged.best().run().lowestEnergy(), merged.result())
                && merged.result().warnings().stream().noneMatch(text -> text.contains("has missed the ground state"));
        return Stream.concat(
                        all,
                        missed
                                ? Stream.of("The estimate has missed the ground state: a state below its lowest level"
                                        + " was seen outside the measurements.")
                                : Stream.empty())
                .distinct();
    }
}
