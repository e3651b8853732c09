package org.spindos.cli.summary;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Provenance;
import org.spindos.model.Instance;

/**
 * What the summaries of draw, lowest and observe begin with.
 *
 * @param automatic whether the method was picked by {@code auto}
 */
public record StateSummary(Path file, Instance instance, Provenance provenance, boolean automatic) {
    boolean isExact() {
        return provenance.method().equals(Provenance.EXACT);
    }

    /** Starts a summary with the instance, the method and its effort. The seed is shown if it can matter. */
    TextLayout start(boolean alwaysRandom) {
        TextLayout out = new TextLayout();
        out.line("instance", file + ": " + ResultSummary.size(instance));
        out.line(
                "method",
                provenance.method()
                        + (automatic ? " (picked by auto)" : "")
                        + (provenance.description().isEmpty() ? "" : ": " + provenance.description()));
        if (alwaysRandom || !isExact()) {
            out.line("seed", Long.toString(provenance.seed()));
        }
        String time = NumberText.duration(provenance.seconds());
        if (provenance.flips() > 0) {
            out.line("effort", NumberText.scientific(BigDecimal.valueOf(provenance.flips()), 3) + " flips in " + time);
        } else {
            out.line("time", time);
        }
        return out;
    }

    /** Adds the lowest energy, and what it means to the file's author. */
    void groundState(TextLayout out, double energy) {
        out.line("ground state", "E = " + NumberText.energy(energy) + (isExact() ? "" : " (the lowest seen)"));
        ObjectiveLine.add(out, instance, energy, "", !isExact());
    }
}
