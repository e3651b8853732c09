package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.estimators.internal.Grid;
import org.spindos.estimators.internal.Jackknife;
import org.spindos.estimators.internal.Storage;
import org.spindos.estimators.internal.Tally;

/** What the blocks measured at one temperature, in one or more rounds. */
record Readings(List<Tally> tallies, Controls controls) {
    static final Readings NONE = new Readings(Collections.nCopies(Jackknife.BLOCKS, Tally.EMPTY), Controls.NONE);

    static Readings read(DataInput in) throws IOException {
        return new Readings(Storage.readList(in, Tally::read), Controls.read(in));
    }

    void write(DataOutput out) throws IOException {
        Storage.write(out, tallies, Tally::write);
        controls.write(out);
    }

    Readings plus(Readings other, Grid grid) {
        return new Readings(
                IntStream.range(0, tallies.size())
                        .mapToObj(b -> tallies.get(b).plus(other.tallies.get(b), grid))
                        .toList(),
                controls.plus(other.controls, 1));
    }
}
