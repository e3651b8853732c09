package org.spindos.plots.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.spindos.formats.internal.OutputFile;

/** One page that needs nothing else: no script, no link and no font. All that it is given stays text. */
public final class HtmlPage {
    private static final String STYLE =
            "body{font:15px/1.45 sans-serif;max-width:1000px;margin:2em auto;padding:0 1em;color:#111;background:#fff}"
                    + "table{border-collapse:collapse;margin:1em 0}th,td{padding:.25em .8em;border-bottom:1px solid #ddd;text-align:left;overflow-wrap:anywhere}"
                    + "figure{display:inline-block;margin:.5em 0;max-width:100%}svg{max-width:100%;height:auto}";

    private final StringBuilder html = new StringBuilder();
    private int figures;

    public HtmlPage(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append(element("title", title))
                .append("<style>" + STYLE + "</style></head><body>\n")
                .append(element("h1", title));
    }

    public void heading(String text) {
        html.append(element("h2", text));
    }

    public void paragraph(String text) {
        html.append(element("p", text));
    }

    /** The first row names the columns. */
    public void table(List<List<String>> rows) {
        html.append("<table>\n");
        for (int r = 0; r < rows.size(); r++) {
            String tag = r == 0 ? "th" : "td";
            html.append(rows.get(r).stream()
                    .map(cell -> element(tag, cell).strip())
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        html.append("</table>\n");
    }

    public void figure(Plot plot) {
        if (!plot.isEmpty()) {
            html.append("<figure role=\"img\" aria-label=\"" + escape(plot.title()) + "\">")
                    .append(ImageWriter.svg(List.of(plot), "figure" + ++figures + "-"))
                    .append("</figure>\n");
        }
    }

    /** Adds figures under a note on how to read their errors and marks. */
    void figuresWithErrors(List<Plot> plots) {
        paragraph(
                "Bands and bars are one standard error, often too small to see. Crosses mark what the run's own diagnostics do not support.");
        plots.forEach(this::figure);
    }

    public void write(Path file) {
        OutputFile.write(file, (html + "</body></html>\n").getBytes(StandardCharsets.UTF_8));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeHtml4(text.replaceAll("\\p{Cntrl}", "?"));
    }
}
