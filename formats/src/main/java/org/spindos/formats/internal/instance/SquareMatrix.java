package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Duplicates;

/** The entries of a dense matrix that are not 0, and how its two sides count. */
final class SquareMatrix {
    private record Entry(int row, int column, BigDecimal value, int line) {}

    private static final Comparator<Entry> ORDER =
            Comparator.comparingInt(Entry::row).thenComparingInt(Entry::column);

    private final List<Entry> entries = new ArrayList<>();

    /** Takes the entries row by row. */
    void add(int row, int column, BigDecimal value, int line) {
        if (value.signum() != 0) {
            entries.add(new Entry(row, column, value, line));
        }
    }

    boolean isSymmetricOrTriangular() {
        return isTriangular() || firstAsymmetry().isEmpty();
    }

    boolean hasDiagonal() {
        return entries.stream().anyMatch(entry -> entry.row() == entry.column());
    }

    /** Returns a collector that holds the entries. For spins, H = sum over i < j is the custom; for bits nothing is assumed. */
    TermCollector toTerms(Source source, List<String> labels, ReadSettings options, boolean mayAssumeOnce) {
        if (!options.duplicates().equals(Optional.of(Duplicates.SUM)) && !isSymmetricOrTriangular()) {
            Entry entry = firstAsymmetry().orElseThrow();
            throw source.error(
                    entry.line(),
                    "the matrix is neither symmetric nor triangular (see column " + (entry.column() + 1)
                            + "); pass --duplicates sum to add the two sides");
        }
        boolean assumesOnce = mayAssumeOnce && options.duplicates().isEmpty() && !isTriangular();
        TermCollector terms =
                new TermCollector(source, assumesOnce ? options.withDuplicates(Duplicates.ONCE) : options);
        if (assumesOnce && options.needsSign()) {
            terms.warnings.add(
                    source.path()
                            + ": this symmetric matrix lists each bond both ways, and it counts once (the sum over i < j); pass --duplicates once to confirm, or --duplicates sum for the sum over all i and j");
        }
        labels.forEach(terms::spin);
        for (Entry entry : entries) {
            source.at(
                    entry.line(),
                    () -> terms.add(labels.get(entry.row()), labels.get(entry.column()), entry.value(), entry.line()));
        }
        return terms;
    }

    private boolean isTriangular() {
        return entries.stream().allMatch(entry -> entry.row() <= entry.column())
                || entries.stream().allMatch(entry -> entry.row() >= entry.column());
    }

    private Optional<Entry> firstAsymmetry() {
        return entries.stream()
                .filter(entry -> {
                    int mirror = Collections.binarySearch(
                            entries,
                            new Entry(/* row= */ entry.column(), /* column= */ entry.row(), entry.value(), 0),
                            ORDER);
                    return mirror < 0 || entries.get(mirror).value().compareTo(entry.value()) != 0;
                })
                .findFirst();
    }
}
