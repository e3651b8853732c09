package org.spindos.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Gathers single levels into the bins of another density of states. */
final class Rebinning {
    private Rebinning() {}

    /** If the levels are only the lowest, the bin of the last one may lack others, and is left out. */
    static DensityOfStates like(DensityOfStates binned, DensityOfStates single, boolean whole) {
        double width = binned.binWidth().orElseThrow();
        double origin = centralBin(binned, width);
        NavigableMap<Long, List<Integer>> members = new TreeMap<>();
        for (int k = 0; k < single.levels().size(); k++) {
            double position = (single.levels().get(k).energy() - origin) / width;
            // As in Binning, an energy on an edge goes outwards.
            long bin = (long) (Math.signum(position) * Math.floor(Math.abs(position) + 0.5 + 1e-10));
            members.computeIfAbsent(bin, key -> new ArrayList<>()).add(k);
        }
        if (!whole) {
            members.pollLastEntry();
        }
        if (members.isEmpty()) {
            throw new InputException("the reference's levels fill no whole bin of the result; count more levels");
        }
        List<Level> bins = new ArrayList<>();
        members.forEach((bin, levels) -> bins.add(sum(origin + (double) bin * width, single, levels)));
        return new DensityOfStates(bins, binned.binWidth());
    }

    /** Bins are centred on the offset, which is the mean energy of all states. */
    private static double centralBin(DensityOfStates binned, double width) {
        double lnTotal = binned.lnTotal();
        double lowest = binned.lowest().energy();
        double mean = binned.levels().stream()
                .mapToDouble(bin -> (bin.energy() - lowest) * Math.exp(bin.lnCount() - lnTotal))
                .sum();
        return lowest + width * Math.rint(mean / width);
    }

    private static Level sum(double energy, DensityOfStates single, List<Integer> members) {
        List<Level> levels = members.stream().map(single.levels()::get).toList();
        if (levels.stream().allMatch(level -> level.count().isPresent())) {
            return Level.exact(
                    energy,
                    levels.stream().map(level -> level.count().orElseThrow()).reduce(BigInteger.ZERO, BigInteger::add));
        }
        double lnCount = new DensityOfStates(levels, OptionalDouble.empty()).lnTotal();
        int first = members.get(0);
        double error = single.errorOf(k -> k >= first && k < first + levels.size()
                ? Math.exp(levels.get(k - first).lnCount() - lnCount)
                : 0);
        return Level.estimated(energy, lnCount, error, levels.stream().allMatch(Level::trusted));
    }
}
