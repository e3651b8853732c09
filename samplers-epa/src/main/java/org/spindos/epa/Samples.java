package org.spindos.epa;

import java.util.List;
import org.spindos.api.Execution;
import org.spindos.api.Histogram;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.model.Binning;

/** The energies measured during the latest step, until the population moves on. */
sealed interface Samples {
    /** Adds to a step what the back end must measure. */
    static Step request(Step step, Families families, Grid grid) {
        return grid.binning().isPresent() ? step : step.withHistograms(families.blockEnds());
    }

    static Samples of(Outcome outcome, Population population, Families families, Grid grid) {
        return grid.binning().isPresent()
                ? new Binned(population, families, grid)
                : new Listed(outcome.histograms(), grid);
    }

    /** Sums up one block, given the halves of the steps in beta from the stage before and to the next. */
    Tally tally(int block, double beta, double halfBefore, double halfAfter);

    default List<Tally> tally(Cooling present, Cooling next, Execution execution) {
        Tally[] blocks = new Tally[Families.BLOCKS];
        execution.forEach(
                blocks.length,
                (worker, b) -> blocks[b] = tally(b, present.beta(), present.step() / 2, next.step() / 2));
        return List.of(blocks);
    }

    /** Single levels, counted by the back end after every sweep. */
    record Listed(List<Histogram> histograms, Grid grid) implements Samples {
        @Override
        public Tally tally(int block, double beta, double halfBefore, double halfAfter) {
            Histogram histogram = histograms.get(block);
            if (histogram.size() == 0) {
                return Tally.EMPTY;
            }
            long min = histogram.units(0);
            long max = histogram.units(histogram.size() - 1);
            double[] weights = new double[(int) ((max - min) / grid.width()) + 1];
            long samples = 0;
            double warmer = 0;
            double colder = 0;
            for (int k = 0; k < histogram.size(); k++) {
                long units = histogram.units(k);
                long count = histogram.count(k);
                weights[(int) ((units - min) / grid.width())] += (double) count;
                samples += count;
                warmer += count * Numerics.decay(halfBefore * (max - units));
                colder += count * Numerics.decay(halfAfter * (units - min));
            }
            return new Tally(
                    samples,
                    min,
                    weights,
                    StrictMath.log(warmer) + halfBefore * max,
                    StrictMath.log(colder) - halfAfter * min);
        }
    }

    /** Bins, filled from the exact energies after the last sweep. */
    record Binned(Population population, Families families, Grid grid) implements Samples {
        @Override
        public Tally tally(int block, double beta, double halfBefore, double halfAfter) {
            int from = families.start(block);
            int to = families.end(block);
            if (from == to) {
                return Tally.EMPTY;
            }
            long[] energies = population.energies();
            Binning binning = grid.binning().orElseThrow();
            Range range = Range.of(energies, from, to);
            long first = binning.bin(range.min());
            double[] weights = new double[Math.toIntExact(binning.bin(range.max()) - first + 1)];
            double warmer = 0;
            double colder = 0;
            for (int j = from; j < to; j++) {
                long units = energies[j];
                long bin = binning.bin(units);
                double weight = Numerics.decay(beta * (grid.top(binning.centre(bin)) - units));
                // A bin that was seen must not underflow into an empty one.
                weights[(int) (bin - first)] += Math.max(weight, Float.MIN_NORMAL);
                warmer += Numerics.decay(halfBefore * (range.max() - units));
                colder += Numerics.decay(halfAfter * (units - range.min()));
            }
            return new Tally(
                    to - from,
                    binning.centre(first),
                    weights,
                    StrictMath.log(warmer) + halfBefore * range.max(),
                    StrictMath.log(colder) - halfAfter * range.min());
        }
    }
}
