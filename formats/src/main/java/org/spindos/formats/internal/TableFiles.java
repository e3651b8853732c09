package org.spindos.formats.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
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
     * @param rows is called once, and hands each row to the consumer that it is given, so that no table is held in memory
     * @throws InputException if the extension is neither
     * @throws UncheckedIOException if writing fails; an existing file is then unchanged
     */
    public static void write(
            Path file, String format, Map<String, ?> heading, Consumer<Consumer<Map<String, ?>>> rows) {
        boolean isJson = extension(file).equals("json");
        OutputFile.write(
                file,
                isJson
                        ? json(format, heading, rows)
                        : out -> writeRows(
                                rows,
                                out,
                                row -> String.join(",", row.keySet()) + ",formatVersion\n" + line(row),
                                TableFiles::line));
    }

    /** Returns what {@link #write} puts in a {@code .json} file. */
    public static OutputFile.Content json(
            String format, Map<String, ?> heading, Consumer<Consumer<Map<String, ?>>> rows) {
        return out -> {
            JsonOutput json = new JsonOutput(
                    "{\n  \"format\": " + JsonOutput.string(format) + ",\n  \"version\": " + VERSION, out);
            for (Map.Entry<String, ?> member : heading.entrySet()) {
                json.member(member.getKey(), JsonOutput.value(member.getValue()));
            }
            json.member("rows", "[");
            writeRows(rows, out, row -> "\n    " + JsonOutput.value(row), row -> ",\n    " + JsonOutput.value(row));
            out.write("\n  ]");
            json.finish();
        };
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

    private static void writeRows(
            Consumer<Consumer<Map<String, ?>>> rows,
            Writer out,
            Function<Map<String, ?>, String> first,
            Function<Map<String, ?>, String> later) {
        AtomicBoolean begun = new AtomicBoolean();
        rows.accept(row -> {
            try {
                out.write((begun.getAndSet(true) ? later : first).apply(row));
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write a table: " + FileErrors.reason(e), e);
            }
        });
    }

    private static String line(Map<String, ?> row) {
        return row.values().stream().map(TableFiles::cell).collect(Collectors.joining(",")) + "," + VERSION + "\n";
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN()
                    ? ""
                    : number.isInfinite() ? (number > 0 ? "inf" : "-inf") : JsonOutput.number(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        if (value instanceof Number) {
            return value.toString();
        }
        return textCell(value.toString());
    }

    /** Returns text as a cell of CSV. A spreadsheet would run text that starts like a formula, even in quotes. */
    public static String textCell(String value) {
        String text = value.replaceAll("\\p{Cntrl}", " ").replaceFirst("^\\s*[=+@-]", "'$0");
        return text.matches("[^\",;]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
