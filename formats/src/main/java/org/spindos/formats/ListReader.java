package org.spindos.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;

/** Reads a plain list: {@code i j J} for a coupling and {@code i i h} for a field. */
final class ListReader {
    private static final int MAX_LINE = 1 << 20;
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:/()\\[\\]+-]*");
    private static final Pattern MISSING = Pattern.compile("(?i)nan|na|n/a|null|none|inf|infinity");
    private static final Pattern PROGRAM_LINE = Pattern.compile("(?m)^p\\h+qubo\\h");

    private final Source source;
    private final ListComments comments;
    private final InstanceBuilder builder = Instance.builder();
    private final List<String> warnings = new ArrayList<>();
    private final IntStream.Builder termLines = IntStream.builder();
    private final Set<String> labels = new HashSet<>();

    /** Enough rows to tell a small matrix from a list. */
    private final List<List<String>> firstRows = new ArrayList<>();

    private @Nullable ListHeader header;
    private int line;
    private int terms;
    private int couplings;
    private int firstWordLine;
    private boolean hasNumericLabels;

    private ListReader(Source source) {
        this.source = source;
        comments = new ListComments(source);
    }

    static LoadedInstance read(Source source, ReadOptions options) {
        ListReader reader = new ListReader(source);
        source.text().lines().forEach(reader::readLine);
        if (options.format().isEmpty() && !reader.comments.isNative()) {
            reader.refuseLookalikes();
        }
        return reader.build(options.sign());
    }

    /** Tells whether a label that is not a number can stand in a list. */
    static boolean isWord(String label) {
        return WORD.matcher(label).matches() && !MISSING.matcher(label).matches();
    }

    private void readLine(String text) {
        line++;
        try {
            if (text.length() > MAX_LINE) {
                throw new InputException("the line is longer than the limit of " + MAX_LINE + " characters");
            }
            // Spreadsheets may quote any cell, and no label or number holds a quote or a blank.
            String row = text.replace('"', ' ');
            int comment = row.stripLeading().startsWith("%") ? row.indexOf('%') : row.indexOf('#');
            if (comment >= 0) {
                comments.add(row.substring(comment), line);
                row = row.substring(0, comment);
            }
            if (row.indexOf(Source.UNDECODABLE) >= 0) {
                throw new InputException(Source.NOT_UTF8);
            }
            readRow(Cells.of(row));
        } catch (InputException e) {
            throw PROGRAM_LINE.matcher(source.text()).find()
                    ? source.error("this is a qbsolv QUBO file, which is not supported; convert the model to spins")
                    : source.error(line, String.valueOf(e.getMessage()));
        }
    }

    private void readRow(List<String> cells) {
        if (cells.isEmpty()) {
            return;
        }
        boolean first = terms == 0 && header == null;
        if (first) {
            header = ListHeader.of(cells, line).orElse(null);
            if (header != null) {
                return;
            }
        }
        if (cells.size() != 3) {
            throw new InputException("expected the 3 columns 'i j J', but found " + cells.size() + " in "
                    + Source.quote(String.join(" ", cells))
                    + (first ? "; matrices and other tables are not supported, and a title needs # before it" : ""));
        }
        if (first && cells.stream().allMatch(ListReader::isWord)) {
            throw new InputException(Source.quote(cells.get(2))
                    + " is not a number; if this row is a title or names the columns, put # before it");
        }
        addTerm(label(cells.get(0)), label(cells.get(1)), Numbers.decimal(cells.get(2)));
        if (firstRows.size() < 3) {
            firstRows.add(cells);
        }
    }

    private void addTerm(String first, String second, BigDecimal value) {
        if (first.equals(second)) {
            builder.field(first, value);
        } else {
            builder.coupling(first, second, value);
            couplings++;
        }
        if (header != null) {
            labels.add(first);
            labels.add(second);
        }
        termLines.add(line);
        terms++;
    }

    private String label(String cell) {
        if (cell.isEmpty() || !(Character.isLetter(cell.codePointAt(0)) || cell.charAt(0) == '_')) {
            hasNumericLabels = true;
            return Numbers.integerLabel(cell);
        }
        if (!isWord(cell)) {
            throw new InputException(Source.quote(cell) + " cannot label a spin");
        }
        firstWordLine = firstWordLine == 0 ? line : firstWordLine;
        return cell;
    }

    /** Refuses what parses as a list but was probably meant as something else. */
    private void refuseLookalikes() {
        String override = "; if this is a plain list, pass --format list";
        if (firstWordLine > 0 && hasNumericLabels) {
            throw source.error(
                    firstWordLine,
                    "this row has a word for a label, where others have numbers;"
                            + " a title or a note needs # before it" + override);
        }
        if (header != null || firstWordLine > 0 || terms < 3 || comments.statesSign()) {
            return;
        }
        double[][] top = firstRows.stream()
                .map(row -> row.stream()
                        .mapToDouble(cell -> Numbers.decimal(cell).doubleValue())
                        .toArray())
                .toArray(double[][]::new);
        boolean symmetric = top[0][1] == top[1][0] && top[0][2] == top[2][0] && top[1][2] == top[2][1];
        boolean upper = top[1][0] == 0 && top[2][0] == 0 && top[2][1] == 0 && top[0][0] != 0;
        if (terms == 3 && (symmetric || upper)) {
            throw source.error("these rows look like a 3 x 3 matrix, which is not supported" + override);
        }
        double highest = Math.max(Math.max(top[1][0], top[1][1]), Math.max(top[2][0], top[2][1]));
        if (top[0][0] == top[0][1] && top[0][2] == terms - 1 && highest <= top[0][0]) {
            throw source.error("the first row looks like the size line of a sparse matrix, 'N N entries', which is"
                    + " not supported" + override);
        }
    }

    private LoadedInstance build(Optional<Sign> requested) {
        if (header != null) {
            header.checkRows(source, terms, couplings);
            header.addUnlistedSpins(source, labels, builder, warnings);
        } else if (terms == 0) {
            throw source.error("the file has no couplings or fields");
        }
        Optional<Sign> sign = comments.sign(requested);
        boolean plus = sign.orElse(Sign.MINUS) == Sign.PLUS;
        comments.apply("unit", builder::unit, warnings);
        // Negating the instance below negates its offset too.
        comments.apply("offset", offset -> builder.offset(plus ? offset.negated() : offset), warnings);
        int[] lines = termLines.build().toArray();
        Instance instance = builder.build(term -> source.place(lines[term]));
        if (sign.isEmpty() && !instance.isMirrorSymmetric()) {
            warnings.add(source.path() + " does not state its sign, so H = -sum J s s - sum h s is assumed; pass"
                    + " --sign plus if it minimises +sum J s s + sum h s, as D-Wave and max-cut files do, or"
                    + " --sign minus to confirm");
        }
        return new LoadedInstance(plus ? instance.negated() : instance, warnings);
    }
}
