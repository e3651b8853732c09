package org.spindos.formats.internal.result;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spindos.formats.internal.text.ColumnNames;

/** What a column of a table of counts holds, by its name. */
enum ColumnRole {
    ENERGY("e|energy"),
    ENERGY_PER_SPIN("(e|energy)(/n|/spins?|/sites?|perspin|persite)"),
    LN("(ln|loge)(@)?|s|entropy"),
    LOG10("(log10|lg)(@)?"),
    /** Programs mean ln by it, and plots log10. */
    LOG("log(@)?"),
    COUNT("counts?|degeneracy|multiplicity|(num|n|numberof)?states"),
    /** Wang-Landau codes use these names for the logarithm too. */
    DENSITY("@"),
    ERROR("(ln|log|log10)?(@)?(err|error|stderr|std|sem|sigma)|(d|err|error|sigma)(ln|log|log10)(@)"),
    HISTOGRAM("h|he|hist|histo|histogram|visits|hits"),
    TRUSTED("trusted"),
    BIN_WIDTH("binwidth"),
    LOWER_SPECTRUM("lowerspectrum"),
    INCOMPLETE(ResultCsvWriter.INCOMPLETE),
    VERSION("formatversion"),
    OTHER("");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
    private final Pattern names;

    /** An @ stands for the names of Omega. */
    ColumnRole(String names) {
        this.names = Pattern.compile(names.replace("@", "ge?|omega|dos|rho|w|n|counts?|density(ofstates)?"));
    }

    static ColumnRole of(String name) {
        String key = ColumnNames.isEnergy(name) ? "e" : ColumnNames.key(name);
        return Stream.of(values())
                .filter(role -> role.names.matcher(key).matches())
                .findFirst()
                .orElse(OTHER);
    }

    boolean isEnergy() {
        return this == ENERGY || this == ENERGY_PER_SPIN;
    }

    boolean isLogarithm() {
        return this == LN || this == LOG10 || this == LOG;
    }

    boolean isValue() {
        return isLogarithm() || this == COUNT || this == DENSITY;
    }
}
