package org.spindos.epa.internal.budget;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spindos.api.Parameter;
import org.spindos.epa.internal.anneal.AnnealRecord;
import org.spindos.epa.internal.anneal.EffortPolicy;
import org.spindos.epa.internal.anneal.Stage;
import org.spindos.epa.internal.anneal.TemperatureStep;

/**
 * The efforts that a run made, to be made again. As text, they are the sweeps of each stage with commas between them,
 * and a slash before those of -H. An entry {@code 10x5000} also gives the population, where that differs from the first.
 */
public record RecordedEfforts(List<EffortPolicy.Effort> efforts) implements EffortPolicy {
    public static final Parameter<String> SCHEDULE = Parameter.text(
            "schedule",
            "The sweeps of every step, as a result records them for replay",
            "a list such as 3,5,8/4,6",
            RecordedEfforts::isValid);

    private static final Pattern ENTRY = Pattern.compile("[0-9]{1,9}(x[1-9][0-9]{1,8})?");

    private static boolean isValid(String text) {
        return Arrays.stream(text.split("[,/]", -1))
                .allMatch(entry -> ENTRY.matcher(entry).matches());
    }

    /** Returns one schedule for each side. */
    static List<RecordedEfforts> parse(String text, int population) {
        return Arrays.stream(text.split("/", -1))
                .map(side -> new RecordedEfforts(Arrays.stream(side.split(",", -1))
                        .map(entry -> entry.split("x", -1))
                        .map(parts -> new Effort(
                                parts.length > 1 ? Integer.parseInt(parts[1]) : population, Integer.parseInt(parts[0])))
                        .toList()))
                .toList();
    }

    static String textOf(List<AnnealRecord> anneals) {
        return anneals.stream()
                .map(anneal -> anneal.stages().stream()
                        .map(Stage::effort)
                        .map(effort -> effort.sweeps()
                                + (effort.population() == anneal.population() ? "" : "x" + effort.population()))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("/"));
    }

    @Override
    public Optional<Effort> next(int stage, TemperatureStep cooling) {
        return stage < efforts.size() ? Optional.of(efforts.get(stage)) : Optional.empty();
    }

    @Override
    public boolean isSpent() {
        return false;
    }
}
