package org.spindos.formats.internal.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Row;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;

/** Tells what a text seems to be, where it is no instance or another one than it would be read as. */
final class Lookalikes {
    static final String MANY_SPINS =
            "terms of three or more spins, which are not read; reduce them to pairs first, as dimod.make_quadratic does";

    private static final int HEAD = 1 << 16;
    private static final String TO_LIST = "; load it with networkx, and save it with write_weighted_edgelist";
    private static final String TO_LP = "; save it as an LP file without constraints";

    private record Kind(Pattern start, String description) {
        Kind(String start, String description) {
            this(Pattern.compile(start), description);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "(?im)^\\h*p\\h+(w?cnf|sat\\w*)\\h+\\d",
                    "a DIMACS file of clauses, for SAT or MaxSAT; turn the clauses into a QUBO first"),
            new Kind(
                    "(?m)^p\\h+(sp|max|min|asn)\\h+\\d+\\h+\\d+\\h*$",
                    "a DIMACS network with arcs; write its edges as rows 'i j w'"),
            new Kind("\\Aversion https://git-lfs", "a Git LFS pointer; fetch the real file with 'git lfs pull'"),
            new Kind("(?i)\\A\\s*<(!doctype html|html)", "a web page; download the raw file"),
            new Kind("\\A\\s*<(\\?xml|graphml|gexf)", "XML, such as GraphML" + TO_LIST),
            new Kind("(?m)^graph\\s*\\[\\h*$", "a GML graph" + TO_LIST),
            new Kind("(?i)\\A\\s*\\*vertices\\h", "a Pajek graph" + TO_LIST),
            new Kind("(?m)^NAME\\b.*\\n(.*\\n){0,4}ROWS\\h*$", "an MPS model" + TO_LP),
            new Kind("\\A\\h*QPLIB_\\d", "a QPLIB model" + TO_LP),
            new Kind("\\A\\* #variable=", "a pseudo-Boolean model in OPB" + TO_LP),
            new Kind("(?m)^\\h*(min|max):.*;\\h*$", "a model of lp_solve" + TO_LP + ", in the form of CPLEX"),
            new Kind("(?m)^(NODE_COORD|EDGE_WEIGHT)_SECTION", "a TSPLIB problem; turn it into a QUBO first"),
            new Kind(
                    "\\A\\s*(MARKOV|BAYES)\\s+\\d",
                    "a graphical model in UAI's format; write its couplings as rows 'i j J'"),
            new Kind(
                    "(?m)\\A(#.*\\n)*energy,lnCount,",
                    "a table of results, for thermo, compare or report; name the instance instead"));

    private Lookalikes() {}

    static void refuseOtherFormats(Source source) {
        String head = source.text().substring(0, Math.min(HEAD, source.text().length()));
        Kind clauses = KINDS.get(0);
        for (Kind kind : KINDS) {
            if (kind.start().matcher(head).find()
                    || (kind.equals(clauses) && source.extension().matches("w?cnf"))) {
                throw source.error("this is " + kind.description());
            }
        }
    }

    static InputException wrongWidth(Row row, String columns) {
        return new InputException("expected the 3 columns '" + columns + "', but found " + row.width() + " in "
                + row.quoted() + (isTermOfManySpins(row) ? "; these seem to be " + MANY_SPINS : ""));
    }

    /** Tells whether a row is three or more different numbered labels, and a value. */
    static boolean isTermOfManySpins(Row row) {
        List<String> labels = row.cells().subList(0, Math.max(0, row.width() - 1));
        return labels.size() > 2
                && NumberSyntax.looksNumeric(row.last())
                && labels.stream().allMatch(label -> ListReader.isWithin(label, 0, Long.MAX_VALUE))
                && Set.copyOf(labels).size() == labels.size();
    }

    /**
     * Refuses an unnamed first column that counts the rows, if it could as well be a third spin: it never repeats a row's
     * labels, and stays within their range.
     */
    static void refuseThirdSpin(TextTable table, TableShape shape) {
        List<Row> rows = new ArrayList<>();
        table.forEach(shape.firstLine(), rows::add);
        if (rows.stream().allMatch(row -> row.width() == 4 && isTermOfManySpins(row))
                && highest(rows, 0) <= Math.max(highest(rows, 1), highest(rows, 2))) {
            throw table.source.error(
                    shape.firstLine(),
                    "rows 'i j k J' are " + MANY_SPINS
                            + "; if the first column only numbers the rows, pass --format list");
        }
    }

    private static long highest(List<Row> rows, int column) {
        return rows.stream()
                .mapToLong(row -> Long.parseLong(row.cell(column)))
                .max()
                .orElse(0);
    }

    /** Tells whether a graph with a header is named or laid out as those of the G-set and Biq Mac are. */
    static boolean isMaxCutLibrary(Source source) {
        // Their generator, rudy, ends the header with a blank, and no other row.
        return source.name()
                        .matches(
                                "(G\\d{1,2}|(g05|pm1[sd]|p?w0[159])_\\d+\\.\\d|(t[23]g\\d+|ising[23]\\.[05]-\\d+)_\\d{4})(\\.txt)?")
                || Pattern.compile("\\d+ \\d+ \\n\\d+ \\d+ -?\\d+\\n")
                        .matcher(source.text())
                        .lookingAt();
    }
}
