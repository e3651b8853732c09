package org.spindos.plots.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.InputException;

/** Where a report goes: a page, an image or the plotted points, by the extension. */
public final class ReportFile {
    private final Path file;
    private final String extension;

    public ReportFile(Path file) {
        this.file = file;
        extension = OutputFile.requireExtension(file, "a report", "json", "html", "svg", "png");
    }

    public void checkWritable() {
        OutputFile.check(file);
    }

    /**
     * Writes the figures that have something to show.
     *
     * @param asked the names of those that must; none means all
     */
    public void write(
            List<String> asked, List<String> all, Function<String, Plot> byName, Function<List<Plot>, HtmlPage> page) {
        List<Map.Entry<String, Plot>> named = new ArrayList<>();
        for (String name : asked.isEmpty() ? all : asked) {
            Plot plot = byName.apply(name);
            if (!plot.isEmpty()) {
                named.add(Map.entry(name, plot));
            } else if (!asked.isEmpty()) {
                throw new InputException("these results have nothing to show in the figure '" + name + "'"
                        + (name.equals("deviation") ? "; pass --reference" : ""));
            }
        }
        if (named.isEmpty()) {
            throw new InputException("these results have nothing to show in any figure");
        }
        if (extension.equals("json")) {
            PlotJsonWriter.write(named, file);
            return;
        }
        List<Plot> plots = named.stream().map(Map.Entry::getValue).toList();
        ImageWriter.requireFonts();
        switch (extension) {
            case "png" -> OutputFile.write(file, ImageWriter.png(plots));
            case "svg" -> OutputFile.write(file, ImageWriter.svg(plots, "").getBytes(StandardCharsets.UTF_8));
            default -> page.apply(plots).write(file);
        }
    }
}
