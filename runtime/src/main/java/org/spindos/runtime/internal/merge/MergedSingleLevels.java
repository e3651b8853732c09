package org.spindos.runtime.internal.merge;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Support;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;

/** Averages the counts of the lowest single levels of runs with bins, by their flips. A run that missed a level counts 0. */
final class MergedSingleLevels {
    private MergedSingleLevels() {}

    static List<Level> of(List<Evidence> runs, DensityOfStates bins) {
        // Above its last level a run says nothing.
        double highest = runs.stream()
                .mapToDouble(
                        run -> run.singleLevels.get(run.singleLevels.size() - 1).energy())
                .min()
                .orElseThrow();
        return runs.stream()
                .flatMap(run -> run.singleLevels.stream())
                .map(Level::energy)
                .filter(energy -> energy <= highest)
                .distinct()
                .sorted()
                .limit(runs.stream()
                        .mapToInt(run -> run.singleLevels.size())
                        .max()
                        .orElseThrow())
                .map(energy -> level(energy, runs, bins))
                .toList();
    }

    /** The error is the runs' own or their scatter, whichever is larger. Trust needs that of the bin around it. */
    private static Level level(double energy, List<Evidence> runs, DensityOfStates bins) {
        int spins = runs.get(0).result.spins();
        List<Optional<Level>> found = runs.stream()
                .map(run -> run.singleLevels.stream()
                        .filter(level -> level.energy() == energy)
                        .findFirst())
                .toList();
        double scale = found.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Level::lnCount)
                .max()
                .orElseThrow();
        double flips = runs.stream().mapToDouble(run -> (double) run.flips).sum();
        double[] weights =
                runs.stream().mapToDouble(run -> (double) run.flips / flips).toArray();
        double[] counts = found.stream()
                .mapToDouble(level -> level.map(seen -> StrictMath.exp(seen.lnCount() - scale))
                        .orElse(0.0))
                .toArray();
        double mean = IntStream.range(0, counts.length)
                .mapToDouble(r -> weights[r] * counts[r])
                .sum();
        double own = 0;
        double scatter = 0;
        for (int r = 0; r < counts.length; r++) {
            own += Math.pow(
                    weights[r] * counts[r] * found.get(r).map(Level::error).orElse(0.0), 2);
            scatter += Math.pow(weights[r] * (counts[r] - mean), 2) / (1 - weights[r]);
        }
        double error = Math.sqrt(Math.max(own, scatter)) / mean;
        if (!Double.isFinite(error) || !found.stream().flatMap(Optional::stream).allMatch(Level::isKnown)) {
            return Level.unknown(energy, scale, spins);
        }
        Level bin =
                Collections.min(bins.levels(), Comparator.comparingDouble(level -> Math.abs(level.energy() - energy)));
        return Level.estimated(energy, scale + StrictMath.log(mean), error, bin.trusted() && error <= Support.MAX_ERROR)
                .unknownIfImpossible(spins);
    }
}
