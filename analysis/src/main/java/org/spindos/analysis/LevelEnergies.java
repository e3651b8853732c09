package org.spindos.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.formats.internal.text.PrintedPrecision;
import org.spindos.model.Binning;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Level;

/** Finds the level of a sample, although its energy, or those of a table of counts, may have been rounded for printing. */
final class LevelEnergies {
    /** Energies in a file may have been rounded to six digits, or computed in single precision. */
    static final double PRINTING_ERROR = 1e-5;

    private final Instance instance;
    private final double[] energies;
    private final Optional<Binning> bins;
    private final double unit;
    /** Present unless the energies of all levels are known to be exact. */
    private final Optional<PrintedPrecision> ofLevels;
    /** Present unless every energy that stands alone is exactly a level's. */
    private final Optional<PrintedPrecision> ofSamples;

    LevelEnergies(Instance instance, Result result, List<Readout> reads) {
        this.instance = instance;
        unit = instance.scale().unit().doubleValue();
        energies = result.dos().levels().stream().mapToDouble(Level::energy).toArray();
        bins = result.dos().binWidth().stream()
                .mapToObj(width -> Binning.ofWidth(instance, width))
                .findFirst();
        boolean table = TableResults.isTable(result);
        ofLevels = table ? Optional.of(PrintedPrecision.of(Arrays.stream(energies))) : Optional.empty();
        if (table && bins.isEmpty()) {
            Arrays.stream(energies).forEach(this::requireLevelOfInstance);
        }
        double[] alone = reads.stream()
                .filter(read -> read.state().isEmpty())
                .mapToDouble(read -> read.energy().orElseThrow())
                .distinct()
                .toArray();
        ofSamples = DoubleStream.of(alone).allMatch(this::isListed)
                ? Optional.empty()
                : Optional.of(PrintedPrecision.of(DoubleStream.of(alone)));
    }

    /** Returns a sample's energy in units: that of its state, or else the nearest that the instance allows. */
    long units(Readout read) {
        if (read.state().isPresent()) {
            return instance.units(read.state().get());
        }
        double energy = read.energy().orElseThrow();
        if (!isPossible(energy, tolerance(ofSamples, energy))) {
            throw new InputException("no state of the instance has the energy " + NumberText.energy(energy)
                    + "; are the samples' energies scaled, or shifted?");
        }
        return nearestUnits(energy);
    }

    /** Returns the energy of a sample's level or bin: exactly as it is listed, if it is. */
    double levelOf(Readout read, long units) {
        double exact = instance.scale()
                .energy(bins.map(binning -> binning.centre(binning.bin(units))).orElse(units));
        if (read.state().isPresent() || bins.isPresent() || ofSamples.isEmpty()) {
            return listed(exact);
        }
        double energy = read.energy().orElseThrow();
        double tolerance = tolerance(ofSamples, energy) + tolerance(ofLevels, energy);
        int nearest = nearest(energy);
        for (int other : new int[] {nearest - 1, nearest + 1}) {
            if (other >= 0 && other < energies.length && Math.abs(energies[other] - energy) <= tolerance) {
                throw new InputException("the energy " + NumberText.energy(energy)
                        + " has too few digits to tell the levels "
                        + energies[nearest] + " and " + energies[other] + " apart; give more digits or the states, or"
                        + " use a density of states with bins");
            }
        }
        // With a finer unit than single precision resolves, the nearest multiple of it is not the level.
        double single = PRINTING_ERROR / 10 * Math.max(Math.abs(energy), instance.spread() * unit);
        double reach = Math.max(tolerance, unit < single ? single : 0);
        return Math.abs(energies[nearest] - energy) <= reach ? energies[nearest] : listed(exact);
    }

    /** Returns an exact energy as the density of states lists it, or unchanged if it does not. */
    double listed(double exact) {
        double level = energies[nearest(exact)];
        return Math.abs(level - exact) <= tolerance(ofLevels, level) ? level : exact;
    }

    /** Tells whether the energies of the samples are so coarse that they may fall into the wrong bins. */
    boolean blursBins() {
        double step = 2 * tolerance(ofSamples, 0);
        return bins.filter(binning -> step > 1.5 * unit && step > binning.energyWidth(instance.scale()) / 10)
                .isPresent();
    }

    private void requireLevelOfInstance(double energy) {
        if (!isPossible(energy, tolerance(ofLevels, energy))) {
            throw new InputException("the table of counts has the energy " + NumberText.energy(energy)
                    + ", which no state of the instance has; are its energies per spin, scaled, or shifted?");
        }
    }

    private boolean isPossible(double energy, double tolerance) {
        double exact = instance.scale().energy(nearestUnits(energy));
        double fromOffset = Math.abs(energy - instance.scale().offset().doubleValue());
        double slack = Math.max(tolerance, PRINTING_ERROR * Math.max(Math.abs(exact), unit));
        return fromOffset <= 1.0001 * (double) instance.bound() * unit + tolerance
                && (bins.isPresent() || Math.abs(energy - exact) <= slack);
    }

    private boolean isListed(double energy) {
        return Math.abs(energies[nearest(energy)] - energy) <= 1e-13 * Math.abs(energy);
    }

    private long nearestUnits(double energy) {
        return Math.round((energy - instance.scale().offset().doubleValue()) / unit);
    }

    private int nearest(double energy) {
        int found = Arrays.binarySearch(energies, energy + 0.0);
        int above = Math.min(found < 0 ? ~found : found, energies.length - 1);
        return above > 0 && energy - energies[above - 1] < energies[above] - energy ? above - 1 : above;
    }

    private static double tolerance(Optional<PrintedPrecision> printed, double energy) {
        return printed.map(precision -> precision.tolerance(energy)).orElse(0.0);
    }
}
