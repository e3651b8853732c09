package org.spindos.runtime.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.spindos.analysis.StudyFindings;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;

/** How ln Omega scatters between the runs of one method on one instance, level by level and under each normalisation. */
final class Spread {
    private final NavigableMap<Double, Column> columns = new TreeMap<>();
    /** The first run's lowest and fullest levels, at which the other normalisations are pinned. */
    private double lowest = Double.NaN;

    private double peak = Double.NaN;
    private int runs;

    private static final class Column {
        final Moments own = new Moments();
        final Moments byTotal = new Moments();
        final Moments byLowest = new Moments();
        final Moments byPeak = new Moments();
        final Moments step = new Moments();
        final Moments variance = new Moments();
        final Moments trusted = new Moments();
    }

    void add(DensityOfStates dos) {
        if (runs++ == 0) {
            lowest = dos.lowest().energy();
            peak = Collections.max(dos.levels(), Comparator.comparingDouble(Level::lnCount))
                    .energy();
        }
        double total = dos.lnTotal();
        double atLowest = dos.at(lowest).map(Level::lnCount).orElse(Double.NaN);
        double atPeak = dos.at(peak).map(Level::lnCount).orElse(Double.NaN);
        double below = Double.NaN;
        double covered = dos.coveredUpTo();
        for (Level level : dos.levels()) {
            if (level.energy() > covered) {
                break;
            }
            Column column = columns.computeIfAbsent(level.energy(), energy -> new Column());
            column.own.add(level.lnCount());
            column.byTotal.add(level.lnCount() - total);
            column.byLowest.add(level.lnCount() - atLowest);
            column.byPeak.add(level.lnCount() - atPeak);
            column.step.add(level.lnCount() - below);
            column.variance.add(level.error() * level.error());
            column.trusted.add(level.trusted() ? 1 : 0);
            below = level.lnCount();
        }
    }

    int runs() {
        return runs;
    }

    List<StudyFindings.LevelSpread> levels() {
        return columns.entrySet().stream()
                .map(entry -> {
                    Column column = entry.getValue();
                    return new StudyFindings.LevelSpread(
                            entry.getKey(),
                            column.own.count(),
                            column.own.mean(),
                            column.own.deviation(),
                            Math.sqrt(column.variance.mean()),
                            column.trusted.mean(),
                            column.byTotal.deviation(),
                            column.byLowest.deviation(),
                            column.byPeak.deviation(),
                            column.step.deviation());
                })
                .toList();
    }

    /** Returns the paper's mean of sigma / ln Omega, over the levels that every run found and that hold two states or more. */
    double relative() {
        return levels().stream()
                .filter(level -> level.runs() == runs && level.lnCount() > Math.log(1.5))
                .mapToDouble(level -> level.sigma() / level.lnCount())
                .average()
                .orElse(Double.NaN);
    }

    /** Returns the runs' own errors over their scatter, at the levels that all trust; 1 if the errors are right. */
    double errorRatio() {
        return 1
                / Math.sqrt(levels().stream()
                        .filter(level -> level.runs() == runs && level.trustedShare() == 1 && level.error() > 0)
                        .mapToDouble(level -> Math.pow(level.sigma() / level.error(), 2))
                        .average()
                        .orElse(Double.NaN));
    }
}
