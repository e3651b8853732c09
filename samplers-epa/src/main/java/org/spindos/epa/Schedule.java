package org.spindos.epa;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The efforts that a run made, to be made again. As text, they are the sweeps of each stage with commas between them,
 * and a slash before those of -H. An entry {@code 10x5000} also gives the population, where that differs from the first.
 */
record Schedule(List<Pace.Effort> efforts) implements Pace {
    private static final Pattern ENTRY = Pattern.compile("[0-9]{1,9}(x[1-9][0-9]{1,8})?");

    static boolean isValid(String text) {
        return Arrays.stream(text.split("[,/]", -1))
                .allMatch(entry -> ENTRY.matcher(entry).matches());
    }

    /** Returns one schedule for each side. */
    static List<Schedule> parse(String text, int population) {
        return Arrays.stream(text.split("/", -1))
                .map(side -> new Schedule(Arrays.stream(side.split(",", -1))
                        .map(entry -> entry.split("x", -1))
                        .map(parts -> new Effort(
                                parts.length > 1 ? Integer.parseInt(parts[1]) : population, Integer.parseInt(parts[0])))
                        .toList()))
                .toList();
    }

    static String textOf(List<Anneal> anneals) {
        return anneals.stream()
                .map(anneal -> anneal.stages().stream()
                        .map(Stage::effort)
                        .map(effort -> effort.sweeps()
                                + (effort.population() == anneal.population() ? "" : "x" + effort.population()))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("/"));
    }

    @Override
    public Optional<Effort> next(int stage, Cooling cooling) {
        return stage < efforts.size() ? Optional.of(efforts.get(stage)) : Optional.empty();
    }

    @Override
    public boolean isSpent() {
        return false;
    }
}
