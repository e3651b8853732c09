package org.spindos.runtime.internal.study;

import java.util.Optional;
import java.util.SortedMap;
import org.spindos.api.Budget;
import org.spindos.api.Parameters;
import org.spindos.api.StateFinder;
import org.spindos.model.InputException;
import org.spindos.runtime.Spindos;

/** A sampler with its settings, as a study's {@code [[methods]]} table gives it. */
record StudyMethod(
        String label,
        String name,
        SortedMap<String, String> parameters,
        Budget budget,
        String backend,
        int runs,
        boolean givesStates) {
    static StudyMethod read(TomlTable table, TomlTable study, StudyScale scale, Spindos spindos) {
        table.allow("name", "label", "parameters", "flips", "time", "backend", "runs");
        String name = table.requiredText("name");
        SortedMap<String, String> parameters = table.parameters();
        String backend = table.text("backend").or(() -> study.text("backend")).orElse("auto");
        Budget own = budget(table).or(() -> budget(study)).orElse(Budget.automatic());
        return table.locating(() -> {
            Parameters.of(spindos.samplers().named(name), parameters);
            if (!backend.equals("auto")) {
                spindos.backends().named(backend);
            }
            return new StudyMethod(
                    table.text("label").orElse(name),
                    name,
                    parameters,
                    scaled(scale.budget().orElse(own), scale.factor()),
                    backend,
                    table.count("runs", 1).orElse(Integer.MAX_VALUE),
                    spindos.samplers().named(name) instanceof StateFinder);
        });
    }

    /** Returns all that decides a run, but for its instance and its seed. */
    String settings() {
        return String.join("\n", label, name, parameters.toString(), budget.toString(), backend);
    }

    static Optional<Budget> budget(TomlTable table) {
        table.refuseBoth("flips", "time");
        return table.locating(() -> table.number("flips")
                .map(Budget::ofFlips)
                .or(() -> table.text("time").map(Budget::parseTime)));
    }

    private static Budget scaled(Budget budget, double factor) {
        if (budget.flips().isPresent()) {
            return Budget.ofFlips(factor * (double) budget.flips().getAsLong());
        }
        if (budget.seconds().isEmpty() && factor != 1) {
            throw new InputException("there is no budget to scale; give 'flips' or 'time'");
        }
        return budget.seconds().isPresent()
                ? Budget.ofSeconds(factor * budget.seconds().getAsDouble())
                : budget;
    }
}
