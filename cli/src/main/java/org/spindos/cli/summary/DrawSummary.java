package org.spindos.cli.summary;

import java.util.HashSet;
import java.util.LongSummaryStatistics;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Draws;
import org.spindos.model.Instance;

/** Tells what was drawn, and how many independent draws it is worth. */
public final class DrawSummary {
    private DrawSummary() {}

    public static String text(StateSummary opening, Draws draws) {
        TextLayout out = opening.start(true);
        boolean ground = Double.isInfinite(draws.beta());
        int count = draws.states().size();
        out.line("beta", ground ? "inf: ground states, uniformly" : NumberText.energy(draws.beta()));
        out.line(
                "draws", count + ", of " + NumberText.quantity(new HashSet<>(draws.states()).size(), "distinct state"));
        out.line(
                "independent",
                opening.isExact() ? "all" : "effectively " + Math.round(draws.independent()) + " of " + count);
        out.line("trusted", draws.trusted() ? "yes" : "no: equilibrium is in doubt; a larger --flips may help");
        draws.lnZ().ifPresent(lnZ -> out.line("ln Z", NumberText.measured(lnZ)));
        Instance instance = opening.instance();
        LongSummaryStatistics units =
                draws.states().stream().mapToLong(instance::units).summaryStatistics();
        double lowest = instance.scale().energy(units.getMin());
        if (ground) {
            opening.groundState(out, lowest);
        } else {
            out.line(
                    "energies",
                    NumberText.energy(lowest) + " to "
                            + NumberText.energy(instance.scale().energy(units.getMax())));
            ObjectiveLine.add(out, instance, lowest, "", true);
        }
        return out.toString();
    }
}
