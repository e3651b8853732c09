package org.spindos.formats.internal.text;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.spindos.formats.DecimalMark;
import org.spindos.model.InputException;

/** A text as rows of cells, in whatever dialect it was saved: every format but JSON is read through it. */
public final class TextTable {
    private static final int SAMPLE_ROWS = 200;

    public final Source source;
    public final Comments comments;
    private final int skippedLines;
    private final Separator separator;
    private final int indent;
    private final List<Row> top;
    private final DecimalMarkDetector mark;

    public TextTable(Source source, int skippedLines, Optional<DecimalMark> statedMark) {
        this.source = source;
        this.skippedLines = skippedLines;
        comments = new Comments(source);
        Map<Integer, String> sample = new LinkedHashMap<>();
        boolean hasCommas = false;
        for (LineCursor lines = new LineCursor(source); lines.advance(); ) {
            if (lines.number() > skippedLines) {
                comments.add(lines.comment(), lines.number());
                hasCommas |= lines.content().indexOf(',') >= 0;
                if (sample.size() < SAMPLE_ROWS
                        && lines.content()
                                .chars()
                                .anyMatch(c -> !Separator.isBlank((char) c) && ",;\"".indexOf(c) < 0)) {
                    sample.put(lines.number(), lines.content());
                    if (sample.size() == SAMPLE_ROWS && !lines.hasAhead("#%,")) {
                        break;
                    }
                }
            }
        }
        refuseWrappedJson(source, sample);
        separator = commonest(sample.values().stream()
                        .filter(row -> row.chars().anyMatch(Character::isDigit))
                        .map(Separator::of))
                .or(() -> commonest(sample.values().stream().map(Separator::of)))
                .orElse(Separator.BLANKS);
        List<Row> rows = sample.entrySet().stream()
                .map(row -> new Row(row.getKey(), separator.split(row.getValue())))
                .filter(row -> row.width() > 0)
                .toList();
        // A spreadsheet's table need not start in the first column, though its title may.
        indent = rows.stream()
                .filter(row -> NumberSyntax.looksNumeric(row.last())
                        || row.cells().stream()
                                        .filter(NumberSyntax::looksNumeric)
                                        .count()
                                > 1)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        top = rows.stream().map(this::outdented).toList();
        boolean mayHaveDecimalCommas =
                separator == Separator.COMMA ? source.text().indexOf('"') >= 0 : hasCommas;
        mark = new DecimalMarkDetector(statedMark, separator == Separator.SEMICOLON);
        if (mayHaveDecimalCommas || separator == Separator.SEMICOLON) {
            // A number in a title or a note proves nothing.
            int width = commonest(top.stream()
                            .filter(row -> row.cells().stream().anyMatch(NumberSyntax::looksNumeric))
                            .map(Row::width))
                    .orElse(0);
            forEach(0, row -> {
                if (row.width() == width || row.cells().stream().noneMatch(TextTable::isWord)) {
                    row.cells().forEach(mark::observe);
                }
            });
        }
    }

    /** Returns the first rows, or all of a short table. */
    public List<Row> top() {
        return top;
    }

    /** Tells whether any row from a line on has more cells than so many. */
    public boolean hasWiderRows(int firstLine, int width) {
        boolean[] found = {false};
        forEach(firstLine, row -> found[0] |= row.width() > width);
        return found[0];
    }

    public boolean isCommaSeparated() {
        return separator == Separator.COMMA;
    }

    /** Reads the rows from a line on, and adds the file and the line to any error message. */
    public void forEach(int firstLine, Consumer<Row> reader) {
        for (LineCursor lines = new LineCursor(source); lines.advance(); ) {
            if (lines.number() >= firstLine && lines.number() > skippedLines) {
                Row row = outdented(new Row(lines.number(), separator.split(lines.content())));
                if (row.width() > 0) {
                    at(row, reader);
                }
            }
        }
    }

    /** Reads one row, and adds the file and the line to any error message. */
    public void at(Row row, Consumer<Row> reader) {
        source.at(row.line(), () -> reader.accept(row));
    }

    /** Returns a cell's number with a decimal point and an ASCII minus. */
    public String plain(String cell) {
        return mark.plain(cell);
    }

    public BigDecimal number(String cell) {
        return NumberSyntax.decimal(plain(cell));
    }

    /** Reads a count, which numpy may have written as 5.0e+00. */
    public long count(String cell) {
        BigDecimal value = number(cell);
        if (value.signum() < 0 || value.stripTrailingZeros().scale() > 0 || value.precision() - value.scale() > 15) {
            throw new InputException(Source.quote(cell) + " is not a count");
        }
        return value.longValue();
    }

    public String label(String cell) {
        if (NumberSyntax.isPlainInteger(cell)) {
            return cell;
        }
        if (NumberSyntax.looksNumeric(cell)) {
            return NumberSyntax.integerLabel(plain(cell));
        }
        if (!isWord(cell)) {
            throw new InputException(Source.quote(cell) + " cannot label a spin");
        }
        return cell;
    }

    /** Tells whether a cell is a name: neither a number nor a stand-in for a missing one. */
    public static boolean isWord(String cell) {
        return !cell.isEmpty()
                && (Character.isLetter(cell.codePointAt(0)) || "_([".indexOf(cell.charAt(0)) >= 0)
                && cell.chars().noneMatch(Character::isISOControl)
                && !NumberSyntax.isMissing(cell);
    }

    /** Of equally common values, the later wins, since titles come first. */
    public static <T> Optional<T> commonest(Stream<T> values) {
        Map<T, Integer> counts = new HashMap<>();
        T best = null;
        int most = 0;
        for (T value : values.toList()) {
            int count = counts.merge(value, 1, Integer::sum);
            if (count >= most) {
                best = value;
                most = count;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Under a comment or a Markdown fence, JSON would pass for a table, and the error would name the wrong line. */
    private static void refuseWrappedJson(Source source, Map<Integer, String> sample) {
        String text = source.text();
        int end = text.length();
        while (end > 0 && (Character.isWhitespace(text.charAt(end - 1)) || text.charAt(end - 1) == '`')) {
            end--;
        }
        String last = text.substring(text.lastIndexOf('\n', end - 1) + 1, end).strip();
        sample.forEach((line, content) -> {
            String row = content.strip();
            if (row.startsWith("{") && last.endsWith("}") && (!row.endsWith("}") || sample.size() <= 3)) {
                throw source.error(line, "JSON starts here; remove all that stands before its '{' and after its '}'");
            }
        });
    }

    private Row outdented(Row row) {
        int empty = 0;
        while (empty < indent && empty < row.width() && row.cell(empty).isEmpty()) {
            empty++;
        }
        return row.from(empty);
    }
}
