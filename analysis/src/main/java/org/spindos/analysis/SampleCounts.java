package org.spindos.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.formats.internal.text.PrintedPrecision;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;

/** How many of an annealer's samples lie at each level of a density of states. Energies are recomputed wherever there are states. */
final class SampleCounts {
    /** The mean energy of random states is this many standard errors too high about 3 times in 100,000. */
    private static final double MAX_ERRORS_ABOVE_RANDOM = 4;

    /** By level, the samples that a fit may use: those at trusted levels. */
    final long[] fitted;

    final List<String> warnings = new ArrayList<>();
    private final DensityOfStates dos;
    private final double[] energies;
    private final List<InBin> inBins = new ArrayList<>();
    private long total;
    private double unitsSum;
    private long lower;
    private long untrusted;
    private long unlisted;

    /** Samples of a trusted bin, and how far they lie above its centre. */
    private record InBin(int bin, double offset, long count) {}

    SampleCounts(Instance instance, Result result, List<Readout> reads, LevelEnergies levels) {
        dos = result.dos();
        energies = dos.levels().stream().mapToDouble(Level::energy).toArray();
        fitted = new long[energies.length];
        for (Readout read : reads) {
            long units = levels.units(read);
            unitsSum += (double) units * (double) read.occurrences();
            add(levels.levelOf(read, units), instance.scale().energy(units), read.occurrences(), result);
        }
        if (levels.blursBins()) {
            warnings.add(
                    "the samples' energies are rounded to over a tenth of a bin, which biases the test; give more digits");
        }
        compareEnergies(instance, reads);
        refuseNegativeBeta(instance);
        warnOfUnusedSamples();
    }

    long total() {
        return total;
    }

    /**
     * Returns, for each bin, the energy whose Boltzmann factor is the mean of its states'. That mean is 1 / mean(exp(beta E))
     * over the bin's samples. A low bin holds a few levels, which may lie anywhere in it.
     */
    double[] effectiveEnergies(double beta) {
        double[] sums = new double[energies.length];
        for (InBin samples : inBins) {
            sums[samples.bin] +=
                    (double) samples.count * (beta == 0 ? samples.offset : Math.expm1(beta * samples.offset));
        }
        double[] effective = energies.clone();
        for (int k = 0; k < effective.length; k++) {
            double mean = sums[k] / (double) Math.max(1, fitted[k]);
            effective[k] += beta == 0 ? mean : Math.log1p(mean) / beta;
        }
        return effective;
    }

    private void add(double energy, double exactEnergy, long count, Result result) {
        total += count;
        int level = Arrays.binarySearch(energies, energy + 0.0);
        if (level >= 0 && dos.levels().get(level).trusted()) {
            fitted[level] += count;
            if (dos.binWidth().isPresent()) {
                inBins.add(new InBin(level, exactEnergy - energy, count));
            }
        } else if (level >= 0) {
            untrusted += count;
        } else if (result.origin() instanceof Result.Counted exact
                && count > 0
                && TableResults.isExact(result)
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
        PrintedPrecision printed = PrintedPrecision.of(pairs.stream().mapToDouble(pair -> pair[0]));
        List<double[]> odd = pairs.stream()
                .filter(pair -> !areClose(pair[0], pair[1], typical, printed))
                .toList();
        if (odd.isEmpty()) {
            return;
        }
        if (pairs.stream().allMatch(pair -> areClose(pair[0], -pair[1], typical, printed))) {
            throw new InputException(
                    "every energy in the samples is minus that of its state; read the instance with the other --sign, for the density of states too");
        }
        warnings.add("in " + odd.size() + " of " + pairs.size()
                + " rows the file's energy is not that of the state, such as " + NumberText.energy(odd.get(0)[0])
                + " for "
                + NumberText.energy(odd.get(0)[1])
                + "; the recomputed ones are used, so check the instance, its scale and its offset");
    }

    private static boolean areClose(double stated, double exact, double scale, PrintedPrecision printed) {
        return Math.abs(stated - exact)
                <= Math.max(printed.tolerance(stated), LevelEnergies.PRINTING_ERROR * Math.max(Math.abs(exact), scale));
    }
}
