package org.spindos.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spindos.api.Result;
import org.spindos.model.InputException;

/** Checks that runs belong together, and gives their merged levels a record. */
final class Merger {
    /** The parameters by which the built-in samplers fix their scale. */
    private static final List<String> SCALE = List.of("normalisation", "known-energy", "known-count");

    private Merger() {}

    static Result merge(Map<String, Result> named) {
        if (named.size() < 2) {
            throw new InputException("merging takes at least two runs");
        }
        Map.Entry<String, Result> first = named.entrySet().iterator().next();
        SortedMap<Long, String> bySeed = new TreeMap<>();
        named.forEach((name, result) -> {
            if (!(result.origin() instanceof Result.Sampled run)) {
                throw new InputException(name
                        + (result.origin() instanceof Result.Merged
                                ? " is a merged result; merge the runs themselves"
                                : " holds exact counts, which need no merging"));
            }
            requireAlike(first.getKey(), first.getValue(), name, result);
            String twin = bySeed.put(run.seed(), name);
            if (twin != null) {
                throw new InputException(twin + " and " + name + " have the same seed, " + run.seed()
                        + ", so they are one run or not independent");
            }
        });
        List<Result> results = bySeed.values().stream()
                .map(name -> Objects.requireNonNull(named.get(name)))
                .toList();
        List<Result.Sampled> runs =
                results.stream().map(result -> (Result.Sampled) result.origin()).toList();
        Result.Sampled best = Collections.min(runs, Comparator.comparingDouble(Result.Sampled::lowestEnergy));
        Map<String, Object> shared = new TreeMap<>(first.getValue().parameters());
        results.forEach(
                result -> shared.entrySet().retainAll(result.parameters().entrySet()));
        MergedLevels levels = new MergedLevels(results);
        return new Result(
                first.getValue().method(),
                first.getValue().spins(),
                first.getValue().fingerprint(),
                shared,
                results.stream().mapToDouble(Result::seconds).sum(),
                warnings(levels, runs),
                levels.dos(),
                new Result.Merged(
                        List.copyOf(bySeed.keySet()),
                        runs.stream().mapToLong(Result.Sampled::flips).reduce(0, Math::addExact),
                        best.lowestEnergy(),
                        best.lowestState()));
    }

    private static void requireAlike(String name, Result one, String otherName, Result other) {
        String both = name + " and " + otherName;
        if (!one.fingerprint().equals(other.fingerprint())) {
            throw new InputException(both + " are results for different instances, or for different signs");
        }
        if (!one.method().equals(other.method())) {
            throw new InputException(
                    both + " come from different methods; use 'compare' to hold one against the other");
        }
        if (!one.dos().binWidth().equals(other.dos().binWidth())) {
            throw new InputException(both + " have different bins");
        }
        if (SCALE.stream()
                .anyMatch(key -> !Objects.equals(
                        one.parameters().get(key), other.parameters().get(key)))) {
            throw new InputException(both + " have different normalisations");
        }
    }

    private static List<String> warnings(MergedLevels levels, List<Result.Sampled> runs) {
        List<String> warnings = new ArrayList<>();
        if (!runs.stream().allMatch(Result.Sampled::complete)) {
            warnings.add("Some of the runs were interrupted.");
        }
        if (levels.disagreements() > 0) {
            warnings.add("At " + levels.disagreements()
                    + " levels the runs disagree by more than their errors allow, so those are not trusted.");
        }
        if (!levels.dos().lowest().trusted()) {
            warnings.add(
                    "The lowest levels are not trusted, and there may be lower ones. Longer runs help there; more runs do not.");
        }
        return warnings;
    }
}
