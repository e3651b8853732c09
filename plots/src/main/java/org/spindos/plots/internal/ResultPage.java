package org.spindos.plots.internal;

import java.util.List;
import java.util.stream.Stream;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.model.Comparison;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;

/** The page of a report: what each result is, its warnings, and the figures. */
public final class ResultPage {
    private ResultPage() {}

    public static HtmlPage of(List<ResultPlots.Entry> entries, List<Plot> plots) {
        HtmlPage page = new HtmlPage("Density of states");
        page.table(Stream.concat(
                        Stream.of(List.of(
                                "result",
                                "method",
                                "spins",
                                "lowest level",
                                "its states",
                                "trusted levels",
                                "Delta",
                                "time")),
                        entries.stream().map(ResultPage::row))
                .toList());
        for (ResultPlots.Entry entry : entries) {
            entry.result()
                    .warnings()
                    .forEach(warning -> page.paragraph("Warning for " + entry.label() + ": " + warning));
            if (entry.result().dos().spectrum() == Spectrum.LOWER) {
                page.paragraph(entry.label()
                        + " was made with spectrum=lower: it is for beta \u2265 0, and leaves out the highest levels.");
            }
            entry.comparison()
                    .map(Comparison::missed)
                    .filter(missed -> !missed.isEmpty())
                    .ifPresent(missed -> page.paragraph("Warning for " + entry.label() + ": it has missed "
                            + NumberText.quantity(missed.size(), "level") + " of the reference."));
        }
        page.figuresWithErrors(plots);
        return page;
    }

    private static List<String> row(ResultPlots.Entry entry) {
        Result result = entry.result();
        List<Level> levels = result.dos().levels();
        Level lowest = result.dos().lowest();
        return List.of(
                entry.label(),
                result.method(),
                Integer.toString(result.spins()),
                NumberText.energy(lowest.energy()) + (result.dos().binWidth().isPresent() ? " (a bin)" : ""),
                NumberText.count(lowest) + (lowest.trusted() || !lowest.isKnown() ? "" : ", not trusted"),
                levels.stream().filter(Level::trusted).count() + " of " + levels.size(),
                entry.comparison()
                        .map(comparison -> NumberText.brief(comparison.delta()))
                        .orElse(""),
                TableResults.isTable(result) ? "" : NumberText.duration(result.seconds()));
    }
}
