package org.spindos.formats.internal.instance;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.Vartype;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;

/**
 * Reads Matrix Market files of real, integer or pattern entries. The spins are 1 to N, and the diagonal holds the fields.
 * A symmetric file lists each bond once; in a general one, a bond that stands on both sides needs {@link Duplicates}.
 */
final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile(
            "[ ,;]*matrix[ ,;]+(coordinate|array)[ ,;]+(real|double|integer|unsigned-integer|pattern)[ ,;]+(general|symmetric)");

    private final TextTable table;
    private final TermCollector terms;
    private final boolean dense;
    private final boolean pattern;
    private final boolean symmetric;
    private int sizeLine;
    private long size;
    private long announced;
    private long entries;
    private long nextRow = 1;
    private long nextColumn = 1;

    private MatrixMarketReader(TextTable table, ReadSettings options) {
        this.table = table;
        terms = new TermCollector(table.source, options);
        Comments.Statement banner =
                table.comments.get("matrixmarket").orElse(new Comments.Statement("matrix coordinate real general", 1));
        Matcher kind = BANNER.matcher(banner.value());
        if (!kind.matches()) {
            throw table.source.error(
                    banner.line(),
                    "this kind of Matrix Market file is not an Ising model; expected a matrix that is coordinate or array, real, integer or pattern, and general or symmetric");
        }
        dense = kind.group(1).equals("array");
        pattern = kind.group(2).equals("pattern");
        symmetric = kind.group(3).equals("symmetric");
        if (symmetric && options.vartype().equals(Optional.of(Vartype.BINARY))) {
            terms.warnings.add(
                    table.source.path()
                            + ": each entry of this symmetric matrix counts once; x'Qx would count those off the diagonal twice");
        }
    }

    static LoadedInstance read(TextTable table, ReadSettings options) {
        MatrixMarketReader reader = new MatrixMarketReader(table, options);
        reader.terms.follow(table.comments);
        table.forEach(0, row -> {
            if (reader.sizeLine == 0) {
                reader.readSize(row);
            } else {
                reader.readEntry(row);
            }
        });
        if (reader.entries != reader.announced) {
            throw table.source.error(
                    reader.sizeLine,
                    "this line announces " + reader.announced + " entries, but the file has " + reader.entries);
        }
        reader.terms.spinsUpTo(reader.size, 2 * reader.entries, reader.sizeLine);
        return reader.terms.build("");
    }

    private void readSize(Row row) {
        if (row.width() != (dense ? 2 : 3) || table.count(row.cell(0)) != table.count(row.cell(1))) {
            throw new InputException("expected the size of a square matrix, 'N N" + (dense ? "" : " entries")
                    + "', but found " + row.quoted());
        }
        sizeLine = row.line();
        size = table.count(row.cell(0));
        if (size > Integer.MAX_VALUE) {
            throw new InputException("a matrix of " + size + " rows is beyond any limit");
        }
        announced = dense ? (symmetric ? size * (size + 1) / 2 : size * size) : table.count(row.cell(2));
    }

    private void readEntry(Row row) {
        int width = dense ? 1 : pattern ? 2 : 3;
        if (row.width() != width) {
            throw new InputException(
                    "expected " + width + " columns, but found " + row.width() + " in " + row.quoted());
        }
        entries++;
        if (!dense) {
            terms.add(
                    index(row.cell(0)),
                    index(row.cell(1)),
                    pattern ? BigDecimal.ONE : table.number(row.cell(2)),
                    row.line());
            return;
        }
        BigDecimal value = table.number(row.cell(0));
        if (value.signum() != 0) {
            terms.add(Long.toString(nextRow), Long.toString(nextColumn), value, row.line());
        }
        // Arrays run down the columns.
        if (++nextRow > size) {
            nextColumn++;
            nextRow = symmetric ? nextColumn : 1;
        }
    }

    private String index(String cell) {
        String label = table.label(cell);
        if (!ListReader.isWithin(label, 1, size)) {
            throw new InputException("the index " + Source.quote(cell) + " is not between 1 and " + size);
        }
        return label;
    }
}
