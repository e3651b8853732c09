package org.spindos.cli.option;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Budget;
import org.spindos.model.InputException;
import picocli.CommandLine.Option;

/** A budget, in flips or in time. */
public final class BudgetOptions {
    @Option(
            names = "--flips",
            paramLabel = "COUNT",
            converter = Converters.Flips.class,
            description =
                    "A run's whole budget of attempted flips, such as 1e11. Default: a study's own, else some seconds' worth.")
    @Nullable
    Budget flips;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = Converters.Time.class,
            description = "A run's whole budget as wall time, such as 60s, 10min, 8h or 2d.")
    @Nullable
    Budget time;

    public Optional<Budget> given() {
        if (flips != null && time != null) {
            throw new InputException("--flips and --time are two ways to state the budget; give one");
        }
        return Optional.ofNullable(flips != null ? flips : time);
    }
}
