package org.spindos.cli.summary;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.spindos.analysis.ResultComparison;
import org.spindos.analysis.internal.NumberText;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.Comparison;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/** Words a comparison, and lays it out for a file. */
public final class ComparisonSummary {
    private static final int LEVELS_SHOWN = 8;

    private ComparisonSummary() {}

    public static String text(ResultComparison whole, boolean all) {
        Comparison comparison = whole.levels();
        TextLayout out = new TextLayout();
        List<Comparison.Pair> pairs = comparison.pairs();
        out.line("compared", NumberText.quantity(pairs.size(), "level"));
        if (Double.isFinite(whole.coveredUpTo())) {
            out.line(
                    "spectrum",
                    "lower, so levels above E = " + NumberText.energy(whole.coveredUpTo()) + " are left out");
        }
        out.line("missed", listed(comparison.missed()));
        if (!comparison.unexpected().isEmpty()) {
            out.line("unexpected", listed(comparison.unexpected()) + ", where the reference has no state");
        }
        out.line("Delta", delta(comparison));
        boolean known = pairs.stream().limit(2).allMatch(ComparisonSummary::isKnown);
        comparison.r10Deviation().ifPresent(deviation -> out.line("error of r10", known ? r10(deviation) : "unknown"));
        out.line("z-scores", whole.worst().map(worst -> scores(whole, worst)).orElse("no level is trusted"));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("E", "ln Omega", "reference", "z", "")));
        pairs.stream()
                .limit(all ? pairs.size() : LEVELS_SHOWN)
                .forEach(pair -> rows.add(List.of(
                        NumberText.energy(pair.found().energy()),
                        NumberText.lnCount(pair.found()),
                        NumberText.lnCount(pair.reference()),
                        isKnown(pair) ? String.format(Locale.ROOT, "%+.2f", pair.z()) : "",
                        pair.found().trusted() && pair.reference().trusted() ? "" : "not trusted")));
        out.table(rows);
        if (rows.size() <= pairs.size()) {
            out.more(pairs.size() - LEVELS_SHOWN, "level", "--all lists them");
        }
        return out.toString();
    }

    public static void write(ResultComparison whole, Path file) {
        Comparison comparison = whole.levels();
        Fields figures = new Fields()
                .add("coveredUpTo", whole.coveredUpTo())
                .add("missed", comparison.missed().stream().map(Level::energy).toList())
                .add(
                        "unexpected",
                        comparison.unexpected().stream().map(Level::energy).toList())
                .add("delta", comparison.delta())
                .add("deltaOfFoundLevels", comparison.deltaOfFoundLevels())
                .addMeasured("r10Deviation", comparison.r10Deviation().orElse(new Measurement(Double.NaN, Double.NaN)))
                .add("trustedLevels", whole.trusted().size())
                .add("withinOneError", whole.trustedWithin(1))
                .add("withinTwoErrors", whole.trustedWithin(2));
        TableFiles.write(
                file,
                "spindos-comparison",
                figures.toMap(),
                rows -> comparison.pairs().forEach(pair -> rows.accept(row(pair))));
    }

    private static Map<String, Object> row(Comparison.Pair pair) {
        return new Fields()
                .add("energy", pair.found().energy())
                .add("lnCount", pair.found().lnCount())
                .add("error", pair.found().error())
                .add("referenceLnCount", pair.reference().lnCount())
                .add("referenceError", pair.reference().error())
                .add("z", pair.z())
                .add("trusted", pair.found().trusted() && pair.reference().trusted())
                .toMap();
    }

    private static boolean isKnown(Comparison.Pair pair) {
        return pair.found().isKnown() && pair.reference().isKnown();
    }

    private static String listed(List<Level> levels) {
        return levels.isEmpty()
                ? "none"
                : NumberText.quantity(levels.size(), "level") + ": E = "
                        + levels.stream()
                                .limit(LEVELS_SHOWN)
                                .map(level -> NumberText.energy(level.energy()))
                                .collect(Collectors.joining(", "))
                        + (levels.size() > LEVELS_SHOWN ? ", ..." : "");
    }

    private static String delta(Comparison comparison) {
        double found = comparison.deltaOfFoundLevels();
        String figure = Double.isNaN(found)
                ? "undefined"
                : found == 0 ? "0" : NumberText.scientific(BigDecimal.valueOf(found), 3);
        return (comparison.missed().isEmpty()
                        ? figure
                        : "infinite, since levels were missed; " + figure + " over the others")
                + (comparison.uniqueLevels() == 0
                        ? ""
                        : " (without " + NumberText.quantity(comparison.uniqueLevels(), "level")
                                + " of one state, where ln Omega is 0)");
    }

    private static String r10(Measurement deviation) {
        return Double.isInfinite(deviation.value())
                ? "infinite, since one of the two lowest levels was missed"
                : String.format(Locale.ROOT, "%+.3f%% +- %.3f%%", 100 * deviation.value(), 100 * deviation.error());
    }

    private static String scores(ResultComparison whole, Comparison.Pair worst) {
        int trusted = whole.trusted().size();
        return String.format(
                Locale.ROOT,
                "of %s, %.0f%% within 1 error bar and %.0f%% within 2; the worst is %+.2f at E = %s",
                NumberText.quantity(trusted, "trusted level"),
                100.0 * (double) whole.trustedWithin(1) / trusted,
                100.0 * (double) whole.trustedWithin(2) / trusted,
                worst.z(),
                NumberText.energy(worst.found().energy()));
    }
}
