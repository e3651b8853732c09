package org.spindos.runtime.internal.merge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spindos.api.Estimate;
import org.spindos.api.Result;
import org.spindos.api.SingleLevels;
import org.spindos.api.Support;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;
import org.spindos.model.State;
import org.spindos.model.Table;

/** What one run, or one earlier merge, brings to a merge. */
final class Evidence {
    final Result result;
    final List<Long> seeds;
    final long flips;
    final double lowestEnergy;
    final State lowestState;
    final List<Reach> reaches;
    final List<Level> singleLevels;

    private final double[] energies;
    private final double[] supports;
    private final double[] biases;

    /**
     * What it says of one energy.
     *
     * @param lnCount negative infinity if it missed the level
     * @param variance of the count, relative to its square and without the bias
     * @param direction of that error, with the length 1
     */
    @SuppressWarnings("ArrayRecordComponent") // It is only read.
    record Finding(double lnCount, double variance, double bias, double support, boolean known, double[] direction) {}

    private Evidence(String name, Result result, Result.Merged runs) {
        this.result = result;
        seeds = runs.seeds();
        flips = runs.flips();
        lowestEnergy = runs.lowestEnergy();
        lowestState = runs.lowestState();
        Map<String, Table> tables = runs.diagnostics();
        singleLevels = SingleLevels.of(tables);
        List<Level> levels = result.dos().levels();
        reaches = Optional.ofNullable(tables.get(Reach.TABLE))
                .map(Reach::allOf)
                .orElseGet(() -> List.of(Reach.of(
                        result.dos(),
                        Optional.ofNullable(tables.get(Estimate.EXPOSURE)),
                        (double) flips,
                        seeds.size())));
        energies = levels.stream().mapToDouble(Level::energy).toArray();
        Table table = tables.get(Support.TABLE);
        if (table != null && !Arrays.equals(table.column("energy"), energies)) {
            throw new InputException("the table '" + Support.TABLE + "' of " + name + " does not list its levels");
        }
        supports = table != null
                ? table.column("support")
                : levels.stream().mapToDouble(level -> level.trusted() ? 1 : 0).toArray();
        biases = table != null ? table.column("bias") : new double[energies.length];
    }

    static Evidence of(String name, Result result) {
        if (result.origin() instanceof Result.Sampled run) {
            Result.Merged alone =
                    new Result.Merged(List.of(run.seed()), run.flips(), run.lowestEnergy(), run.lowestState());
            return new Evidence(name, result, alone.withDiagnostics(run.diagnostics()));
        }
        if (result.origin() instanceof Result.Merged runs) {
            return new Evidence(name, result, runs);
        }
        throw new InputException(name + " holds exact counts, which need no merging");
    }

    double runs() {
        return reaches.stream().mapToDouble(Reach::runs).sum();
    }

    /** Returns the flips that bear on an energy, of all its runs or only of those that were meant to cover it. */
    double weight(double energy, boolean onlyCovering) {
        boolean found = Arrays.binarySearch(energies, energy) >= 0;
        return reaches.stream()
                .filter(reach -> (found || reach.countsMisses()) && (!onlyCovering || reach.covers(energy)))
                .mapToDouble(Reach::flips)
                .sum();
    }

    Finding at(double energy) {
        int k = Arrays.binarySearch(energies, energy);
        if (k < 0) {
            // A miss is as biased as the next level is.
            return new Finding(
                    Double.NEGATIVE_INFINITY,
                    0,
                    0,
                    supports[Math.min(-k - 1, energies.length - 1)],
                    true,
                    new double[0]);
        }
        DensityOfStates dos = result.dos();
        Level level = dos.levels().get(k);
        // However far off a collapsed population is, it is one contribution to a sum of positive ones.
        double variance = level.isKnown() ? Math.max(0, level.error() * level.error() - biases[k] * biases[k]) : 1;
        return new Finding(
                level.lnCount(),
                variance,
                biases[k],
                supports[k],
                level.isKnown(),
                dos.correlations().direction(k, 1));
    }
}
