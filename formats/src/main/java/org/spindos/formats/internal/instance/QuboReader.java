package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.NumberSyntax;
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

    private @Nullable Row program;
    private long maxNodes;
    private int zeroDiagonals;
    private int zeroElements;

    private QuboReader(TextTable table, ReadSettings options) {
        this.table = table;
        terms = new TermCollector(table.source, options);
    }

    static boolean recognises(TextTable table) {
        return table.top().stream().anyMatch(row -> row.cell(0).equalsIgnoreCase("p") || isComment(row))
                && PROGRAM_LINE.matcher(table.source.text()).find();
    }

    static LoadedInstance read(TextTable table, ReadSettings options) {
        QuboReader reader = new QuboReader(table, options);
        reader.terms.follow(table.comments);
        reader.terms.fix(Sign.PLUS, "QUBO files have");
        reader.terms.fix(Vartype.BINARY);
        table.forEach(0, reader::readRow);
        reader.checkCounts();
        reader.terms.followConstants(table.comments);
        return reader.terms.build("");
    }

    static boolean isComment(Row row) {
        return row.cell(0).regionMatches(true, 0, "c", 0, 1);
    }

    static void addComment(TextTable table, Row row) {
        table.comments.addForeign(String.join(" ", row.cells()).substring(1), row.line());
    }

    private void readRow(Row row) {
        String first = row.cell(0);
        if (isComment(row)) {
            addComment(table, row);
            // Without a program line, labels may be words, and no count would show that a row is missing.
            if (program == null
                    && row.width() == 3
                    && NumberSyntax.looksNumeric(row.last())
                    && row.cell(1).matches("[^:=]*")
                    && !recognises(table)) {
                throw new InputException(
                        "this row may be a comment or a term; start a comment with #, or pass --format list --vartype binary");
            }
        } else if (first.equalsIgnoreCase("p")) {
            if (program != null || row.width() != 6) {
                throw new InputException("expected one line 'p qubo 0 maxNodes diagonals elements'");
            }
            maxNodes = table.count(row.cell(3));
            program = row;
        } else if (program == null && TextTable.isWord(first) && terms.count() == 0) {
            terms.warnings.add(table.source.place(row.line()) + ": this line above the data is taken as a title");
        } else if (row.width() != 3) {
            throw Lookalikes.wrongWidth(row, "i j Q");
        } else {
            String one = variable(first);
            String other = variable(row.cell(1));
            BigDecimal value = table.number(row.cell(2));
            terms.add(one, other, value, row.line());
            zeroDiagonals += value.signum() == 0 && one.equals(other) ? 1 : 0;
            zeroElements += value.signum() == 0 && !one.equals(other) ? 1 : 0;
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
            // Some writers leave zeros out of the counts.
            long extraDiagonals = terms.count() - terms.couplings() - diagonals;
            long extraElements = terms.couplings() - elements;
            if ((extraDiagonals != 0 && extraDiagonals != zeroDiagonals)
                    || (extraElements != 0 && extraElements != zeroElements)) {
                throw new InputException("this line announces " + diagonals + " diagonal and " + elements
                        + " other rows, but the file has " + (terms.count() - terms.couplings()) + " and "
                        + terms.couplings() + "; if nothing is missing, correct it");
            }
        });
    }
}
