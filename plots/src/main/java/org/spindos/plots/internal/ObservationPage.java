package org.spindos.plots.internal;

import java.util.ArrayList;
import java.util.List;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Observations;
import org.spindos.api.Provenance;

/** The page of a report on thermal averages: how each run was made, its warnings, and the figures. */
public final class ObservationPage {
    private ObservationPage() {}

    public static HtmlPage of(List<ObservationPlots.Entry> entries, List<Plot> plots) {
        HtmlPage page = new HtmlPage("Observables");
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("result", "method", "spins", "trusted temperatures", "time"));
        entries.forEach(entry -> table.add(row(entry)));
        page.table(table);
        for (ObservationPlots.Entry entry : entries) {
            for (String warning : entry.observations().provenance().warnings()) {
                page.paragraph("Warning for " + entry.label() + ": " + warning);
            }
        }
        page.figuresWithErrors(plots);
        return page;
    }

    private static List<String> row(ObservationPlots.Entry entry) {
        List<Observations.AtBeta> rows = entry.observations().rows();
        Provenance provenance = entry.observations().provenance();
        return List.of(
                entry.label(),
                provenance.method(),
                Integer.toString(entry.spins()),
                rows.stream().filter(Observations.AtBeta::trusted).count() + " of " + rows.size(),
                NumberText.duration(provenance.seconds()));
    }
}
