package org.spindos.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.spindos.model.Comparison;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/** Words a comparison. */
final class ComparisonSummary {
    private static final int LEVELS_SHOWN = 8;

    private ComparisonSummary() {}

    static String of(Comparison comparison, double covered, boolean all) {
        Page page = new Page();
        List<Comparison.Pair> pairs = comparison.pairs();
        page.line("compared", Figures.quantity(pairs.size(), "level"));
        if (Double.isFinite(covered)) {
            page.line("spectrum", "lower, so levels above E = " + Figures.energy(covered) + " are left out");
        }
        page.line("missed", listed(comparison.missed()));
        if (!comparison.unexpected().isEmpty()) {
            page.line("unexpected", listed(comparison.unexpected()) + ", where the reference has no state");
        }
        page.line("Delta", delta(comparison));
        comparison.r10Deviation().ifPresent(deviation -> page.line("error of r10", r10(deviation)));
        page.line(
                "z-scores",
                scores(pairs.stream()
                        .filter(pair ->
                                pair.found().trusted() && pair.reference().trusted())
                        .toList()));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("E", "ln Omega", "reference", "z", "")));
        pairs.stream()
                .limit(all ? pairs.size() : LEVELS_SHOWN)
                .forEach(pair -> rows.add(List.of(
                        Figures.energy(pair.found().energy()),
                        Figures.lnCount(pair.found()),
                        Figures.lnCount(pair.reference()),
                        String.format(Locale.ROOT, "%+.2f", pair.z()),
                        pair.found().trusted() && pair.reference().trusted() ? "" : "not trusted")));
        page.table(rows);
        if (rows.size() <= pairs.size()) {
            page.more(pairs.size() - LEVELS_SHOWN, "level", "--all lists them");
        }
        return page.toString();
    }

    private static String listed(List<Level> levels) {
        return levels.isEmpty()
                ? "none"
                : Figures.quantity(levels.size(), "level") + ": E = "
                        + levels.stream()
                                .limit(LEVELS_SHOWN)
                                .map(level -> Figures.energy(level.energy()))
                                .collect(Collectors.joining(", "))
                        + (levels.size() > LEVELS_SHOWN ? ", ..." : "");
    }

    private static String delta(Comparison comparison) {
        double found = comparison.deltaOfFoundLevels();
        String figure =
                Double.isNaN(found) ? "undefined" : found == 0 ? "0" : Figures.scientific(BigDecimal.valueOf(found), 3);
        return (comparison.missed().isEmpty()
                        ? figure
                        : "infinite, since levels were missed; " + figure + " over the others")
                + (comparison.uniqueLevels() == 0
                        ? ""
                        : " (without " + Figures.quantity(comparison.uniqueLevels(), "level")
                                + " of one state, where ln Omega is 0)");
    }

    private static String r10(Measurement deviation) {
        return Double.isInfinite(deviation.value())
                ? "infinite, since one of the two lowest levels was missed"
                : String.format(Locale.ROOT, "%+.3f%% +- %.3f%%", 100 * deviation.value(), 100 * deviation.error());
    }

    private static String scores(List<Comparison.Pair> trusted) {
        if (trusted.isEmpty()) {
            return "no level is trusted";
        }
        Comparison.Pair worst = Collections.max(trusted, Comparator.comparingDouble(pair -> Math.abs(pair.z())));
        IntToDoubleFunction within = bars -> 100.0
                * (double) trusted.stream()
                        .filter(pair -> Math.abs(pair.z()) <= bars)
                        .count()
                / trusted.size();
        return String.format(
                Locale.ROOT,
                "of %s, %.0f%% within 1 error bar and %.0f%% within 2; the worst is %+.2f at E = %s",
                Figures.quantity(trusted.size(), "trusted level"),
                within.applyAsDouble(1),
                within.applyAsDouble(2),
                worst.z(),
                Figures.energy(worst.found().energy()));
    }
}
