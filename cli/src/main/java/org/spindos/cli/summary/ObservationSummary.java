package org.spindos.cli.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.model.Measurement;
import org.spindos.model.Notation;

/** Lays out the main thermal averages, with a row for each temperature. */
public final class ObservationSummary {
    /** As many as fit a wide terminal. */
    private static final List<Observable> SHOWN = List.of(
            Observable.ENERGY, Observable.HEAT_CAPACITY, Observable.ABS_M, Observable.Q2, Observable.LINK_OVERLAP);

    private ObservationSummary() {}

    public static String text(StateSummary opening, Observations observations) {
        TextLayout out = opening.start(false);
        List<Observations.AtBeta> rows = observations.rows();
        long trusted = rows.stream().filter(Observations.AtBeta::trusted).count();
        out.line(
                "trusted",
                trusted + " of " + NumberText.quantity(rows.size(), "temperature")
                        + (trusted < rows.size() ? "; a larger --flips may help" : ""));
        List<Observable> measured = rows.stream()
                .flatMap(row -> row.values().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        // With few figures, as from elimination, there is room for all.
        List<Observable> shown = measured.size() <= SHOWN.size()
                ? measured
                : SHOWN.stream().filter(measured::contains).toList();
        List<String> others = new ArrayList<>();
        measured.stream()
                .filter(observable -> !shown.contains(observable))
                .forEach(observable -> others.add(observable.key()));
        if (rows.stream().anyMatch(row -> !row.overlaps().isEmpty())) {
            others.add("P(q)");
        }
        if (rows.stream().anyMatch(row -> !row.spins().isEmpty())) {
            others.add("spins, bonds");
        }
        if (!others.isEmpty()) {
            out.line("also measured", String.join(", ", others) + " (-o FILE.json writes them all)");
        }
        if (opening.instance().notation().objective() == Notation.Objective.MAXIMUM) {
            out.line("maximising", "energies are the negated objective");
        }
        List<List<String>> table = new ArrayList<>();
        table.add(cells("beta", shown.stream().map(Observable::key), ""));
        rows.forEach(row -> table.add(cells(
                NumberText.energy(row.beta()),
                shown.stream().map(observable -> figure(row.values().get(observable))),
                row.trusted() ? "" : "not trusted")));
        out.table(table);
        return out.toString();
    }

    private static List<String> cells(String beta, Stream<String> figures, String verdict) {
        return Stream.concat(Stream.concat(Stream.of(beta), figures), Stream.of(verdict))
                .toList();
    }

    private static String figure(@Nullable Measurement figure) {
        if (figure == null || Double.isNaN(figure.value())) {
            return "";
        }
        return Double.isFinite(figure.error())
                ? NumberText.measured(figure)
                : NumberText.brief(figure.value()) + " +- unknown";
    }
}
