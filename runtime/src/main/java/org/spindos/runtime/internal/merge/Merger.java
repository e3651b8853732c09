package org.spindos.runtime.internal.merge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;

/** Checks that runs belong together, and gives their merged levels a record. */
public final class Merger {
    /** The parameters by which the built-in samplers fix their scale. */
    private static final List<String> SCALE = List.of("normalisation", "known-energy", "known-count");

    private static final String INTERRUPTED = "Some of the runs were interrupted.";

    /** How the warning begins by which a run explains levels that have no support. */
    private static final String LOST_VALLEY = "A valley that was sampled";

    private Merger() {}

    /** Merges runs or earlier merges, given by the names that messages should use. Their order does not matter. */
    public static Result merge(Map<String, Result> named) {
        if (named.size() < 2) {
            throw new InputException("merging takes at least two runs");
        }
        Map.Entry<String, Result> first = named.entrySet().iterator().next();
        SortedMap<Long, String> bySeed = new TreeMap<>();
        List<Evidence> runs = new ArrayList<>();
        named.forEach((name, result) -> {
            Evidence run = Evidence.of(name, result);
            requireAlike(first.getKey(), first.getValue(), name, result);
            for (long seed : run.seeds) {
                String twin = bySeed.put(seed, name);
                if (twin != null) {
                    throw new InputException(twin + " and " + name + " have the same seed, " + seed
                            + ", so they hold the same run or are not independent");
                }
            }
            runs.add(run);
        });
        runs.sort(Comparator.comparingLong(
                run -> run.seeds.stream().min(Long::compare).orElse(0L)));
        Evidence best = Collections.min(runs, Comparator.comparingDouble(run -> run.lowestEnergy));
        Map<String, Object> shared = new TreeMap<>(first.getValue().parameters());
        runs.forEach(run -> shared.entrySet().retainAll(run.result.parameters().entrySet()));
        MergedLevels levels = new MergedLevels(runs);
        return new Result(
                first.getValue().method(),
                first.getValue().spins(),
                first.getValue().fingerprint(),
                shared,
                runs.stream().mapToDouble(run -> run.result.seconds()).sum(),
                warnings(levels, runs, best.lowestEnergy),
                levels.dos(),
                new Result.Merged(
                                List.copyOf(bySeed.keySet()),
                                runs.stream().mapToLong(run -> run.flips).reduce(0, Math::addExact),
                                best.lowestEnergy,
                                best.lowestState)
                        .withDiagnostics(levels.tables()));
    }

    /** Tells whether no listed level holds an energy. One on a bin's lower edge belongs to the bin below. */
    public static boolean liesBelowLevels(double energy, DensityOfStates dos) {
        return energy < dos.lowest().energy() - (0.5 - 1e-9) * dos.binWidth().orElse(0);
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

    private static List<String> warnings(MergedLevels levels, List<Evidence> runs, double lowestEnergy) {
        List<String> warnings = new ArrayList<>();
        if (runs.stream()
                .map(run -> run.result)
                .anyMatch(run -> run.origin() instanceof Result.Sampled one
                        ? !one.complete()
                        : run.warnings().contains(INTERRUPTED))) {
            warnings.add(INTERRUPTED);
        }
        if (levels.disagreements() > 0) {
            warnings.add("At " + levels.disagreements()
                    + " levels the runs disagree by more than their errors allow, so those are not trusted.");
        }
        DensityOfStates dos = levels.dos();
        if (!levels.lowestGainsFromMoreRuns()) {
            runs.stream()
                    .flatMap(run -> run.result.warnings().stream())
                    .filter(text -> text.startsWith(LOST_VALLEY))
                    .findFirst()
                    .ifPresent(warnings::add);
        }
        if (!dos.lowest().trusted()) {
            warnings.add("The lowest levels are not trusted, and there may be lower ones. "
                    + (levels.lowestGainsFromMoreRuns()
                            ? "More runs help there, and longer ones help sooner."
                            : "Longer runs help there; more of these do not."));
        }
        if (liesBelowLevels(lowestEnergy, dos)) {
            warnings.add(
                    "The estimate has missed the ground state: one of the runs saw a state below its lowest level.");
        }
        return warnings;
    }
}
