package org.spindos.cli.summary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.analysis.internal.NumberText;

/** Lays out a command's summary: labelled lines, and a table under them. */
final class TextLayout {
    private final StringBuilder text = new StringBuilder();

    void line(String label, String value) {
        text.append("%-14s%s".formatted(label, value)).append('\n');
    }

    /** Aligns the first column to the right, and the others to the left. */
    void table(List<List<String>> rows) {
        String layout = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> (column == 0 ? "  %" : "   %-")
                        + Math.max(
                                1,
                                rows.stream()
                                        .mapToInt(row -> row.get(column).length())
                                        .max()
                                        .orElseThrow()) + "s")
                .collect(Collectors.joining());
        text.append('\n');
        rows.forEach(row ->
                text.append(layout.formatted(row.toArray()).stripTrailing()).append('\n'));
    }

    /** Says how many rows were left out, and how to see them. */
    void more(int count, String noun, String remedy) {
        text.append("  ... and ")
                .append(NumberText.quantity(count, "more " + noun))
                .append(" (")
                .append(remedy)
                .append(")\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
