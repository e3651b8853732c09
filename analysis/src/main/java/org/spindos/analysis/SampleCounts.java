package org.spindos.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.formats.Readout;
import org.spindos.model.Binning;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;

/** How many of an annealer's samples lie at each level of a density of states. Energies are recomputed wherever there are states. */
final class SampleCounts {
    /** Energies in a file may have been rounded to six digits. */
    private static final double PRINTING_ERROR = 1e-5;
    /** The mean energy of random states is this many standard errors too high about 3 times in 100,000. */
    private static final double MAX_ERRORS_ABOVE_RANDOM = 4;

    /** By level, the samples that a fit may use: those at trusted levels. */
    final long[] fitted;

    final List<String> warnings = new ArrayList<>();
    private final DensityOfStates dos;
    private final double[] energies;
    private long total;
    private double unitsSum;
    private long lower;
    private long untrusted;
    private long unlisted;

    SampleCounts(Instance instance, Result result, List<Readout> reads) {
        dos = result.dos();
        energies = dos.levels().stream().mapToDouble(Level::energy).toArray();
        fitted = new long[energies.length];
        Optional<Binning> bins = dos.binWidth().stream()
                .mapToObj(width -> Binning.ofWidth(instance, width))
                .findFirst();
        double unit = instance.scale().unit().doubleValue();
        double offset = instance.scale().offset().doubleValue();
        for (Readout read : reads) {
            // A bare energy is taken to the nearest that the instance's unit allows.
            double stated = (read.energy().orElse(0) - offset) / unit;
            long units = read.state().map(instance::units).orElseGet(() -> Math.round(stated));
            boolean impossible = read.state().isEmpty()
                    && (Math.abs(stated) > 1.0001 * (double) instance.bound()
                            || (bins.isEmpty()
                                    && !areClose(
                                            read.energy().orElseThrow(),
                                            instance.scale().energy(units),
                                            unit)));
            if (impossible) {
                throw new InputException("no state of the instance has the energy "
                        + NumberText.energy(read.energy().orElseThrow())
                        + "; are the samples' energies scaled, or shifted?");
            }
            unitsSum += (double) units * (double) read.occurrences();
            add(
                    instance.scale()
                            .energy(bins.map(binning -> binning.centre(binning.bin(units)))
                                    .orElse(units)),
                    read.occurrences(),
                    result);
        }
        compareEnergies(instance, reads);
        refuseNegativeBeta(instance);
        warnOfUnusedSamples();
    }

    long total() {
        return total;
    }

    private void add(double energy, long count, Result result) {
        total += count;
        int level = Arrays.binarySearch(energies, energy + 0.0);
        if (level >= 0 && dos.levels().get(level).trusted()) {
            fitted[level] += count;
        } else if (level >= 0) {
            untrusted += count;
        } else if (result.origin() instanceof Result.Counted exact
                && count > 0
                && (exact.complete() || energy < energies[energies.length - 1])) {
            throw new InputException(
                    "a sample has the energy " + NumberText.energy(energy)
                            + ", but by the exact count no state has; are the samples' energies of the other sign, scaled, or shifted?");
        } else if (energy < energies[0]) {
            lower += count;
        } else {
            unlisted += count;
        }
    }

    /** All samples count here, since those of a negative beta may lie beyond every level that a fit could use. */
    private void refuseNegativeBeta(Instance instance) {
        if (dos.spectrum() == Spectrum.LOWER
                && unitsSum > MAX_ERRORS_ABOVE_RANDOM * instance.spread() * Math.sqrt((double) total)) {
            throw new InputException(
                    "the samples lie higher than random states, so their beta is negative and needs the"
                            + " highest levels, which a result made with spectrum=lower leaves out; check the --sign, or sample with spectrum=whole");
        }
    }

    private void warnOfUnusedSamples() {
        if (lower > 0) {
            warnings.add(
                    NumberText.quantity(lower, "sample")
                            + " lie below the lowest level of the density of states, which has missed the ground state; sample it with a larger budget");
        }
        if (untrusted + unlisted > 0) {
            warnings.add("the fit leaves out " + NumberText.quantity(untrusted, "sample")
                    + " at levels that are not trusted, and " + unlisted + " at levels that are not listed");
        }
        if (Arrays.stream(fitted).sum() == 0) {
            throw new InputException(
                    "none of the " + total
                            + " samples lies at a trusted level of the density of states; sample it with a larger budget, or count more levels");
        }
    }

    /** Energies in the file that differ from ours are the usual sign of a misread convention. */
    private void compareEnergies(Instance instance, List<Readout> reads) {
        List<double[]> pairs = reads.stream()
                .filter(read -> read.state().isPresent() && read.energy().isPresent())
                .map(read -> new double[] {
                    read.energy().getAsDouble(), instance.energy(read.state().orElseThrow())
                })
                .toList();
        double typical = instance.spread() * instance.scale().unit().doubleValue();
        List<double[]> odd = pairs.stream()
                .filter(pair -> !areClose(pair[0], pair[1], typical))
                .toList();
        if (odd.isEmpty()) {
            return;
        }
        if (pairs.stream().allMatch(pair -> areClose(pair[0], -pair[1], typical))) {
            throw new InputException(
                    "every energy in the samples is minus that of its state; read the instance with the other --sign, for the density of states too");
        }
        warnings.add("in " + odd.size() + " of " + pairs.size()
                + " rows the file's energy is not that of the state, such as " + NumberText.energy(odd.get(0)[0])
                + " for "
                + NumberText.energy(odd.get(0)[1])
                + "; the recomputed ones are used, so check the instance, its scale and its offset");
    }

    private static boolean areClose(double stated, double exact, double scale) {
        return Math.abs(stated - exact) <= PRINTING_ERROR * Math.max(Math.abs(exact), scale);
    }
}
