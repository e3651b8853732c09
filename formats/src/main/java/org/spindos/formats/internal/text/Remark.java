package org.spindos.formats.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** A comment or a title of a table, without its comment mark. */
public record Remark(int line, String text) {
    private static final int MAX_NAMED = 5;
    private static final Pattern MARK = Pattern.compile("^[#%/\\h]++");

    /** Returns the comments of a table and the given rows, in the order of the file. */
    public static List<Remark> of(TextTable table, List<Row> titles) {
        List<Remark> remarks = new ArrayList<>();
        for (LineCursor lines = new LineCursor(table.source); lines.advance(); ) {
            String text = MARK.matcher(lines.comment()).replaceFirst("").strip();
            if (!text.isEmpty()) {
                remarks.add(new Remark(lines.number(), text));
            }
        }
        titles.forEach(row -> remarks.add(new Remark(row.line(), String.join(" ", row.cells()))));
        remarks.sort(Comparator.comparingInt(Remark::line));
        return remarks;
    }

    /** Names the first few remarks that speak of something that would change the numbers. */
    public static List<String> warnings(Source source, List<Remark> unused, Pattern subjects) {
        return unused.stream()
                .filter(remark -> subjects.matcher(remark.text).find())
                .limit(MAX_NAMED)
                .map(remark -> source.place(remark.line) + ": " + Source.quote(remark.text)
                        + " is not applied; the numbers are taken as they stand")
                .toList();
    }
}
