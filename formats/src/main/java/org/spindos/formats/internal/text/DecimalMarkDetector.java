package org.spindos.formats.internal.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.spindos.formats.DecimalMark;
import org.spindos.model.InputException;

/** Decides whether the numbers of a table have a decimal point or a decimal comma, and refuses to guess at 1,234. */
final class DecimalMarkDetector {
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[0-9]*+,[0-9]++([eE][-+]?[0-9]++)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?[0-9]*+\\.[0-9]++([eE][-+]?[0-9]++)?");
    private static final Pattern GROUPED_BY_COMMAS =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}(,[0-9]{3}){1,9}(\\.[0-9]*+)?");
    private static final Pattern GROUPED_BY_POINTS =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}(\\.[0-9]{3}){1,9}(,[0-9]*+)?");
    private static final String REMEDY = "; pass --decimal point or --decimal comma";

    private final Optional<DecimalMark> stated;
    /** Spreadsheets separate by semicolons where the comma is the decimal mark. */
    private final boolean semicolons;

    private boolean provenComma;
    private boolean provenPoint;

    DecimalMarkDetector(Optional<DecimalMark> stated, boolean semicolons) {
        this.stated = stated;
        this.semicolons = semicolons;
    }

    /** Takes note of a cell that can be read in one way only. */
    void observe(String text) {
        String cell = NumberSyntax.withAsciiMinus(text);
        boolean comma = cell.indexOf(',') >= 0;
        boolean point = cell.indexOf('.') >= 0;
        if (comma && !provenComma) {
            provenComma = point
                    ? matches(GROUPED_BY_POINTS, cell)
                    : matches(WITH_COMMA, cell) && !matches(GROUPED_BY_COMMAS, cell);
        }
        if (point && !provenPoint) {
            provenPoint = comma
                    ? matches(GROUPED_BY_COMMAS, cell)
                    : matches(WITH_POINT, cell) && !matches(GROUPED_BY_POINTS, cell);
        }
    }

    String plain(String text) {
        String cell = NumberSyntax.withAsciiMinus(text);
        boolean comma = cell.indexOf(',') >= 0;
        boolean point = cell.indexOf('.') >= 0;
        boolean usual = !comma && (!point || (!semicolons && !provenComma && stated.isEmpty()));
        if (usual || !NumberSyntax.looksNumeric(cell)) {
            return cell;
        }
        boolean isComma = stated.isPresent() ? stated.get() == DecimalMark.COMMA : inferComma(cell, comma, point);
        if (isComma ? !point : !comma) {
            return cell.replace(',', '.');
        }
        if (!matches(isComma ? GROUPED_BY_POINTS : GROUPED_BY_COMMAS, cell)) {
            throw new InputException(
                    Source.quote(text) + " is not a number with a decimal " + (isComma ? "comma" : "point"));
        }
        return cell.replace(isComma ? "." : ",", "").replace(',', '.');
    }

    private boolean inferComma(String cell, boolean comma, boolean point) {
        if (provenComma && provenPoint) {
            throw new InputException("the file mixes decimal points and decimal commas, as in " + Source.quote(cell)
                    + "; use one kind, and one separator");
        }
        boolean doubtful = comma
                ? !point && !provenComma && (provenPoint || !semicolons) && matches(GROUPED_BY_COMMAS, cell)
                : (provenComma || (semicolons && !provenPoint)) && matches(GROUPED_BY_POINTS, cell);
        if (doubtful) {
            throw new InputException("in " + Source.quote(cell) + ", the " + (comma ? "comma" : "point")
                    + " may mark decimals or thousands" + REMEDY);
        }
        return comma && (!point || provenComma);
    }

    private static boolean matches(Pattern pattern, String cell) {
        return pattern.matcher(cell).matches();
    }
}
