package org.spindos.tempering;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.histogram.BlockHistogram;
import org.spindos.sampling.histogram.Jackknife;
import org.spindos.sampling.histogram.LadderTemperature;

/**
 * Gathers the energies of each block of chains at each temperature, apart for the earlier and the later half of a run.
 * Single levels are counted up to five times in a step, and bins once. An epoch's steps are filed together.
 */
final class ChainRecorder {
    private static final int MEASUREMENTS_PER_STEP = 5;

    private final Temperatures temperatures;
    private final EnergyGrid grid;
    private final Execution execution;
    private final int perGroup;
    private final int[] ends;
    private final BlockHistogram[][] halves;
    private final HistogramSum[] sums;
    private final List<long[]> energies = new ArrayList<>();

    ChainRecorder(Temperatures temperatures, int chains, EnergyGrid grid, Execution execution) {
        this.temperatures = temperatures;
        this.grid = grid;
        this.execution = execution;
        perGroup = chains / Jackknife.BLOCKS;
        ends = IntStream.rangeClosed(1, temperatures.size() * Jackknife.BLOCKS)
                .map(group -> group * perGroup)
                .toArray();
        sums = new HistogramSum[grid.binning().isPresent() ? 0 : ends.length];
        Arrays.setAll(sums, group -> new HistogramSum((int) grid.width()));
        halves = new BlockHistogram[2][ends.length];
        Arrays.stream(halves).forEach(half -> Arrays.fill(half, BlockHistogram.EMPTY));
    }

    Step request(Step step) {
        int period = (step.sweeps() + MEASUREMENTS_PER_STEP - 1) / MEASUREMENTS_PER_STEP;
        return grid.binning().isPresent() ? step : step.withHistograms(ends).withMeasuringPeriod(period);
    }

    void take(Outcome outcome, Population population) {
        if (grid.binning().isPresent()) {
            energies.add(population.energies().clone());
        } else {
            for (int group = 0; group < sums.length; group++) {
                sums[group].add(outcome.histograms().get(group));
            }
        }
    }

    /** Adds what was taken since the last call to one half. */
    void file(int half) {
        execution.forEach(temperatures.size(), (worker, m) -> {
            for (int group = m * Jackknife.BLOCKS; group < (m + 1) * Jackknife.BLOCKS; group++) {
                BlockHistogram taken = grid.binning().isPresent()
                        ? ofEnergies(group, temperatures.rung(m))
                        : BlockHistogram.of(sums[group].drain(), temperatures.rung(m), grid);
                halves[half][group] = halves[half][group].plus(taken, grid);
            }
        });
        energies.clear();
    }

    /** Returns each block's measurements at a temperature in one half. */
    List<BlockHistogram> tallies(int half, int temperature) {
        return List.of(
                Arrays.copyOfRange(halves[half], temperature * Jackknife.BLOCKS, (temperature + 1) * Jackknife.BLOCKS));
    }

    List<BlockHistogram> tallies(int temperature) {
        return IntStream.range(temperature * Jackknife.BLOCKS, (temperature + 1) * Jackknife.BLOCKS)
                .mapToObj(group -> halves[0][group].plus(halves[1][group], grid))
                .toList();
    }

    void write(DataOutput out) throws IOException {
        for (BlockHistogram[] half : halves) {
            CheckpointData.write(out, List.of(half), BlockHistogram::write);
        }
    }

    void read(DataInput in) throws IOException {
        for (int half = 0; half < halves.length; half++) {
            halves[half] = CheckpointData.readList(in, BlockHistogram::read).toArray(BlockHistogram[]::new);
        }
    }

    private BlockHistogram ofEnergies(int group, LadderTemperature rung) {
        long[] own = new long[energies.size() * perGroup];
        for (int step = 0; step < energies.size(); step++) {
            System.arraycopy(energies.get(step), group * perGroup, own, step * perGroup, perGroup);
        }
        return BlockHistogram.of(own, 0, own.length, rung, grid);
    }
}
