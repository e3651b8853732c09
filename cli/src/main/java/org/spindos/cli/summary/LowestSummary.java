package org.spindos.cli.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.LowestStates;
import org.spindos.model.Level;

/** Tells the lowest levels, and how many of their states are listed. */
public final class LowestSummary {
    private static final int LEVELS_SHOWN = 20;

    private LowestSummary() {}

    public static String text(StateSummary opening, LowestStates lowest) {
        TextLayout out = opening.start(false);
        List<LowestStates.AtLevel> levels = lowest.levels();
        Level ground = levels.get(0).level();
        opening.groundState(out, ground.energy());
        out.line("degeneracy", NumberText.count(ground) + (ground.trusted() ? "" : " (not trusted)"));
        if (levels.size() > 1) {
            BigDecimal gap =
                    BigDecimal.valueOf(levels.get(1).level().energy()).subtract(BigDecimal.valueOf(ground.energy()));
            out.line("gap", NumberText.energy(gap.doubleValue()));
        }
        long listed = levels.stream().mapToLong(level -> level.states().size()).sum();
        boolean complete = levels.stream().allMatch(level -> level.missing() == 0);
        out.line(
                "listed",
                NumberText.quantity(listed, "state") + " of " + NumberText.quantity(levels.size(), "level")
                        + (!opening.isExact()
                                ? "; the share missing is an estimate"
                                : complete ? ", which is all" : "; a larger --limit lists more"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("E", "Omega", "listed", "missing", ""));
        levels.stream().limit(LEVELS_SHOWN).map(LowestSummary::row).forEach(rows::add);
        out.table(rows);
        if (levels.size() > LEVELS_SHOWN) {
            out.more(levels.size() - LEVELS_SHOWN, "level", "-o FILE.json writes them all");
        }
        return out.toString();
    }

    private static List<String> row(LowestStates.AtLevel found) {
        return List.of(
                NumberText.energy(found.level().energy()),
                NumberText.count(found.level()),
                Integer.toString(found.states().size()),
                Double.isNaN(found.missing()) ? "unknown" : NumberText.brief(100 * found.missing()) + "%",
                found.level().trusted() ? "" : "not trusted");
    }
}
