package org.spindos.cli.summary;

import java.math.BigDecimal;
import org.spindos.analysis.internal.NumberText;
import org.spindos.model.Instance;
import org.spindos.model.Notation;
import org.spindos.model.State;

/** Translates an energy into what the file's author wants: a maximum or a cut. */
final class ObjectiveLine {
    private ObjectiveLine() {}

    /**
     * Adds nothing if the lowest energy is what is wanted.
     *
     * @param qualifier stands before the value
     * @param sampled whether a better value may exist
     */
    static void add(TextLayout out, Instance instance, double energy, String qualifier, boolean sampled) {
        String seen = sampled ? ", the highest seen" : "";
        Notation.Objective objective = instance.notation().objective();
        if (objective == Notation.Objective.MAXIMUM) {
            out.line(
                    "maximum",
                    qualifier + NumberText.energy(0 - energy) + seen + "; energies are the negated objective");
        } else if (objective == Notation.Objective.CUT) {
            double uncut = instance.energy(State.fromDownSpins(instance.spins(), i -> false));
            double cut = BigDecimal.valueOf(uncut)
                            .subtract(BigDecimal.valueOf(energy))
                            .doubleValue()
                    / 2;
            out.line(
                    "cut",
                    qualifier + NumberText.energy(cut) + seen + "; cut = (" + NumberText.energy(uncut) + " - E) / 2");
        }
    }
}
