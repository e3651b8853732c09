package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.histogram.BlockHistogram;
import org.spindos.sampling.histogram.Jackknife;

/** What the blocks measured at one temperature, in one or more rounds. */
public record Measurements(List<BlockHistogram> tallies, ControlVariates controls) {
    static final Measurements NONE =
            new Measurements(Collections.nCopies(Jackknife.BLOCKS, BlockHistogram.EMPTY), ControlVariates.NONE);

    static Measurements read(DataInput in) throws IOException {
        return new Measurements(CheckpointData.readList(in, BlockHistogram::read), ControlVariates.read(in));
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, tallies, BlockHistogram::write);
        controls.write(out);
    }

    Measurements plus(Measurements other, EnergyGrid grid) {
        return new Measurements(
                IntStream.range(0, tallies.size())
                        .mapToObj(b -> tallies.get(b).plus(other.tallies.get(b), grid))
                        .toList(),
                controls.plus(other.controls, 1));
    }
}
