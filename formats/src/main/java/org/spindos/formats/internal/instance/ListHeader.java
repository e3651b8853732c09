package org.spindos.formats.internal.instance;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.internal.Labels;

/**
 * The first row {@code N M}, or {@code N} alone, of a list.
 *
 * @param spins N
 * @param rows M, which may or may not count the fields
 */
record ListHeader(long spins, OptionalLong rows, int line) {
    static ListHeader of(TextTable table, Row row) {
        return new ListHeader(
                table.count(row.cell(0)),
                row.width() > 1 ? OptionalLong.of(table.count(row.cell(1))) : OptionalLong.empty(),
                row.line());
    }

    void checkRows(Source source, TermCollector terms) {
        long announced = rows.orElse(terms.count());
        if (announced != terms.count() && announced != terms.couplings()) {
            throw source.error(
                    line,
                    "the header announces " + announced + " rows, but the file has " + terms.count()
                            + "; if nothing is missing, correct the header, or pass --skip-lines " + line);
        }
        if (spins == 0) {
            throw source.error(line, "the header declares no spins");
        }
    }

    /** M may count an edge that is listed from both ends once or twice, and some files double it regardless. */
    void checkEdges(Source source, long listed, long distinct) {
        long announced = rows.orElse(listed);
        if (announced != listed && announced != distinct && announced != 2 * listed) {
            throw source.error(
                    line,
                    "this line announces " + announced + " edges, but the file has " + listed
                            + "; if nothing is missing, correct it");
        }
    }

    /** Tells whether N can only be the size of a chip whose qubits are numbered from 0. */
    boolean isChipSize(Labels listed) {
        return rows.isPresent()
                && listed.find("0") >= 0
                && listed.size() < spins
                && outside(listed, 0).isEmpty();
    }

    void checkChip(Source source, Labels listed) {
        outside(listed, 0).ifPresent(label -> {
            throw source.error(
                    line,
                    "the header gives a chip of the qubits 0 to " + (spins - 1) + ", but the rows name "
                            + Source.quote(label));
        });
    }

    /** Declares the spins that no row names. */
    void addUnlistedSpins(Source source, Labels listed, TermCollector terms, boolean mayBeChip) {
        long unlisted = spins - listed.size();
        if (unlisted == 0) {
            return;
        }
        Optional<String> stray = outside(listed, 1);
        if (stray.isPresent() || rows.isEmpty()) {
            throw source.error(
                    line,
                    "the header declares spins 1 to " + spins + ", but the rows name " + listed.size() + " spins"
                            + stray.map(label -> ", among them " + Source.quote(label))
                                    .orElse("") + "; pass --skip-lines " + line
                            + " to take just those, and give any isolated spin as 'i i 0'");
        }
        terms.spinsUpTo(spins, listed.size(), line);
        if (mayBeChip) {
            terms.warnings.add(
                    source.place(line) + ": " + unlisted + " of the " + spins + " spins in the header "
                            + (unlisted == 1 ? "is" : "are")
                            + " in no row, and each such spin doubles every count; pass --format qubist if the header gives the size of a chip");
        }
    }

    private Optional<String> outside(Labels listed, int base) {
        return listed.list().stream()
                .filter(label -> !ListReader.isWithin(label, base, spins - 1 + base))
                .min(Comparator.naturalOrder());
    }
}
