package org.spindos.formats.internal.instance;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;

/**
 * Reads qbsolv's format: {@code c} comments, the line {@code p qubo 0 maxNodes diagonals elements}, and rows over bits.
 * The variables are those that appear. A scale and an offset in comments, as bqpjson writes them, apply.
 */
final class QuboReader {
    private static final Pattern PROGRAM_LINE = Pattern.compile("(?im)^[\\h\"]*+p[\\h\",;]++qubo\\b");

    private final TextTable table;
    private final TermCollector terms;
    private final Comments notes;
    private @Nullable Row program;
    private long maxNodes;

    private QuboReader(TextTable table, ReadSettings options) {
        this.table = table;
        terms = new TermCollector(table.source, options);
        notes = new Comments(table.source);
    }

    static boolean recognises(TextTable table) {
        return table.top().stream()
                        .anyMatch(row -> row.cell(0).equals("p") || row.cell(0).startsWith("c"))
                && PROGRAM_LINE.matcher(table.source.text()).find();
    }

    static LoadedInstance read(TextTable table, ReadSettings options) {
        QuboReader reader = new QuboReader(table, options);
        reader.terms.follow(table.comments);
        reader.terms.fix(Sign.PLUS, "QUBO files have");
        reader.terms.fix(Vartype.BINARY);
        table.forEach(0, reader::readRow);
        reader.checkCounts();
        reader.notes.number("offset").ifPresent(reader.terms::offset);
        reader.notes
                .number("scale")
                .ifPresent(scale -> reader.terms.scale(
                        scale, reader.notes.get("scale").orElseThrow().line()));
        return reader.terms.build("");
    }

    private void readRow(Row row) {
        String first = row.cell(0);
        if (first.startsWith("c")) {
            notes.add("#" + String.join(" ", row.cells()).substring(1), row.line());
        } else if (first.equals("p")) {
            if (program != null || row.width() != 6) {
                throw new InputException("expected one line 'p qubo 0 maxNodes diagonals elements'");
            }
            maxNodes = table.count(row.cell(3));
            program = row;
        } else if (program == null && TextTable.isWord(first) && terms.count() == 0) {
            terms.warnings.add(table.source.place(row.line()) + ": this line above the data is taken as a title");
        } else if (row.width() != 3) {
            throw new InputException(
                    "expected the 3 columns 'i j Q', but found " + row.width() + " in " + row.quoted());
        } else {
            terms.add(variable(first), variable(row.cell(1)), table.number(row.cell(2)), row.line());
        }
    }

    private String variable(String cell) {
        String label = table.label(cell);
        // Some writers count from 1.
        if (program != null && !ListReader.isWithin(label, 0, maxNodes)) {
            throw new InputException("the variable " + Source.quote(label) + " is not among the " + maxNodes
                    + " that line " + program.line() + " allows");
        }
        return label;
    }

    private void checkCounts() {
        if (program == null) {
            return;
        }
        table.at(program, row -> {
            long diagonals = table.count(row.cell(4));
            long elements = table.count(row.cell(5));
            if (diagonals != terms.count() - terms.couplings() || elements != terms.couplings()) {
                throw new InputException("this line announces " + diagonals + " diagonal and " + elements
                        + " other rows, but the file has " + (terms.count() - terms.couplings()) + " and "
                        + terms.couplings() + "; if nothing is missing, correct it");
            }
        });
    }
}
