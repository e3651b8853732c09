package org.spindos.formats.internal.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.spindos.model.InputException;

/** Turns the one sheet of an .xlsx file that has numbers into CSV, whose lines are the sheet's rows. */
final class Workbook {
    private static final int MAX_ROWS = 1 << 20;

    /** What a number format holds besides its codes: quoted text, colours, locales and escaped characters. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i:general)");

    private final StringBuilder text = new StringBuilder();
    private int lines;
    private boolean hasNumbers;

    private Workbook() {}

    static CharSequence asCsv(byte[] bytes, boolean hasStyles) throws IOException {
        Map<String, Workbook> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, false))) {
            for (Sheet sheet : book.getSheets().toList()) {
                Workbook table = new Workbook();
                try (Stream<Row> rows = sheet.openStream()) {
                    rows.forEach(table::add);
                }
                if (table.hasNumbers) {
                    sheets.put(sheet.getName(), table);
                }
                if (sheets.size() > 1) {
                    throw new InputException("the sheets " + String.join(" and ", sheets.keySet())
                            + " both have numbers; put all in one sheet, or save one as CSV");
                }
            }
        }
        return sheets.values().stream()
                .findFirst()
                .orElseThrow(() -> new InputException("no sheet of the workbook has numbers"))
                .text;
    }

    private void add(Row row) {
        for (; lines < Math.min(MAX_ROWS, row.getRowNum()) - 1; lines++) {
            text.append('\n');
        }
        List<String> cells = row.stream().map(Workbook::text).toList();
        // A lone cell may hold a whole line that was pasted in.
        boolean alone = cells.stream().skip(1).allMatch(String::isEmpty);
        hasNumbers |= cells.stream()
                .anyMatch(cell -> cell.matches(alone ? "[-+.,\\d\\seE]*\\d\\s*" : "[-+]?[.,\\d]+([eE][-+]?\\d+)?"));
        text.append(cells.stream()
                        .filter(cell -> !alone || !cell.isEmpty())
                        .map(cell -> alone || cell.matches("[-+.\\w]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",")))
                .append('\n');
        lines++;
        FileContent.requireRoom(text);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // A spreadsheet turns 1.5 into the first of May, and then holds a count of days.
            return isDate(cell) ? "<date in " + cell.getAddress() + ">" : NumberType.shortest(number.doubleValue());
        }
        if (cell.getType() == CellType.FORMULA
                && (cell.getRawValue() == null || cell.getRawValue().isEmpty())) {
            throw new InputException("the formula in " + cell.getAddress()
                    + " has no stored value; open the workbook, and save it again");
        }
        return cell.getText().replaceAll("[\\r\\n]+", " ");
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)))
                || LITERALS.matcher(format).replaceAll("").matches("(?i).*[dmyh].*");
    }
}
