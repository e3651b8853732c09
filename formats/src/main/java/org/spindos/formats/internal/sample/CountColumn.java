package org.spindos.formats.internal.sample;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.formats.internal.text.ColumnNames;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;

/** Finds the column that says how often each sample came. */
final class CountColumn {
    private static final String NONE = "none";
    private static final Pattern DIMOD = Pattern.compile("numoccurrences|numoc");
    /** Not num_reads or shots, which programs repeat in every row as the size of the whole run. */
    private static final Pattern COUNT = Pattern.compile(
            "(num|n|numberof)?(occurr?[ae]nces?|occ?|counts?|hits)|cnt|freqs?|frequenc(y|ies)|n|multiplicity|reads|hist|histogram");

    private static final Pattern PROBABILITY = Pattern.compile(
            "p|probs?|probabilit(y|ies)|fraction|share|proportion|rel(ative)?freq(uency)?|percent(age)?|.*%");
    private static final Pattern OTHER_QUANTITY = Pattern.compile(
            "chainbreak.*|chainstrength|(anneal(ing)?|pause|run|wall|cpu)?time(stamp)?|beta|temperature"
                    + "|m|magneti[sz]ation|seed|run|gauge|step|sweeps?|iteration|(sample|read|run)?id|is(feasible|satisfied)");
    private static final Pattern SPIN_VALUE = Pattern.compile("[-+]?[01](\\.0*+)?");

    /** A column, with its cells or the first of them. */
    record Candidate(String name, List<String> cells) {
        /** Flags and spins cannot be counts that matter. */
        boolean mayHoldCounts() {
            return cells.stream().anyMatch(NumberSyntax::looksNumeric)
                    && !cells.stream().allMatch(SPIN_VALUE.asMatchPredicate())
                    && !matches(OTHER_QUANTITY, name);
        }

        /** The name n also serves for the number of a row, and for the number of spins. */
        boolean mayBeIndexOrSize() {
            return ColumnNames.key(name).equals("n")
                    && cells.size() > 1
                    && (Row.countsUp(cells) || cells.stream().distinct().count() == 1);
        }
    }

    private CountColumn() {}

    /** Returns the place of the counts among the columns, or nothing if each row is one sample. */
    static OptionalInt choose(List<Candidate> columns, Optional<String> stated) {
        if (stated.isPresent()) {
            return named(columns, stated.get());
        }
        List<Integer> found = Stream.of(DIMOD, COUNT, PROBABILITY)
                .map(names -> places(columns, column -> matches(names, column.name) && !column.mayBeIndexOrSize()))
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() == 1) {
            return OptionalInt.of(found.get(0));
        }
        List<Integer> doubtful = found.isEmpty() ? places(columns, Candidate::mayHoldCounts) : found;
        if (!doubtful.isEmpty()) {
            List<String> names = doubtful.stream().map(k -> columns.get(k).name).toList();
            throw new InputException(ColumnNames.listed(names) + " may say how often each sample came; pass"
                    + " --count-column with " + (names.size() == 1 ? "that name" : "the right name")
                    + ", or --count-column none if each row is one sample");
        }
        return OptionalInt.empty();
    }

    static boolean isUsualName(String name) {
        return Stream.of(DIMOD, COUNT, PROBABILITY).anyMatch(names -> matches(names, name));
    }

    static boolean namesProbabilities(String name) {
        return matches(PROBABILITY, name);
    }

    private static OptionalInt named(List<Candidate> columns, String name) {
        List<Integer> found = places(columns, column -> column.name.equalsIgnoreCase(name));
        if (found.size() == 1) {
            return OptionalInt.of(found.get(0));
        }
        if (found.isEmpty() && name.equalsIgnoreCase(NONE)) {
            return OptionalInt.empty();
        }
        throw new InputException("--count-column " + Source.quote(name) + " must name one column, but beside spins and"
                + " energies there is "
                + (columns.isEmpty()
                        ? "none"
                        : "only "
                                + ColumnNames.listed(
                                        columns.stream().map(Candidate::name).toList())));
    }

    private static List<Integer> places(List<Candidate> columns, Predicate<Candidate> wanted) {
        return IntStream.range(0, columns.size())
                .filter(k -> wanted.test(columns.get(k)))
                .boxed()
                .toList();
    }

    private static boolean matches(Pattern names, String name) {
        return names.matcher(ColumnNames.key(name)).matches();
    }
}
