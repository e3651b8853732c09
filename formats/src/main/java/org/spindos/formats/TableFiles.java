package org.spindos.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spindos.model.InputException;

/** Writes tables of figures for pandas and spreadsheets. Values are numbers, truth values, text, and in JSON lists and maps. */
public final class TableFiles {
    private static final int VERSION = 1;

    private TableFiles() {}

    /**
     * Writes the rows as {@code .csv}, or with the heading's members as {@code .json}, atomically. All rows have the same
     * keys in the same order. NaN stands for no value.
     *
     * @param format names the kind of table in JSON
     * @throws InputException if the extension is neither
     * @throws UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static void write(Path file, String format, Map<String, ?> heading, Stream<? extends Map<String, ?>> rows) {
        boolean isJson = extension(file).equals("json");
        OutputFile.write(file, out -> {
            if (isJson) {
                JsonOutput json = new JsonOutput(
                        "{\n  \"format\": " + JsonOutput.string(format) + ",\n  \"version\": " + VERSION, out);
                for (Map.Entry<String, ?> member : heading.entrySet()) {
                    json.member(member.getKey(), json(member.getValue()));
                }
                json.rows("rows", rows.map(TableFiles::json));
                json.finish();
            } else {
                writeCsv(rows.iterator(), out);
            }
        });
    }

    /**
     * Checks, without changing anything, that a table could be written there.
     *
     * @throws InputException if not
     */
    public static void checkWritable(Path file) {
        extension(file);
        OutputFile.check(file);
    }

    private static String extension(Path file) {
        return OutputFile.requireExtension(file, "a table", "csv", "json");
    }

    private static void writeCsv(Iterator<? extends Map<String, ?>> rows, Writer out) throws IOException {
        for (boolean first = true; rows.hasNext(); first = false) {
            Map<String, ?> row = rows.next();
            if (first) {
                out.write(String.join(",", row.keySet()) + ",formatVersion\n");
            }
            out.write(row.values().stream().map(TableFiles::cell).collect(Collectors.joining(",")) + "," + VERSION
                    + "\n");
        }
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : number.isInfinite() ? (number > 0 ? "inf" : "-inf") : Numbers.compact(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        if (value instanceof Number) {
            return value.toString();
        }
        // A spreadsheet would run text that starts like a formula, even in quotes.
        String text = value.toString().replaceAll("\\p{Cntrl}", " ").replaceFirst("^\\s*[=+@-]", "'$0");
        return text.matches("[^\",;]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> JsonOutput.string(member.getKey().toString()) + ": " + json(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return JsonOutput.list(list.stream().map(TableFiles::json));
        }
        if (value instanceof Double number) {
            return number.isNaN()
                    ? "null"
                    : number.isInfinite() ? JsonOutput.string(number.toString()) : Numbers.compact(number);
        }
        return value instanceof Number || value instanceof Boolean
                ? value.toString()
                : JsonOutput.string(value.toString());
    }
}
