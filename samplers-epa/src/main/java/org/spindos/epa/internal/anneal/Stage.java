package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What was measured at one temperature.
 *
 * @param beta the inverse temperature, per unit
 * @param overlap alpha, with the stage before
 * @param effectiveSize R_eff
 */
public record Stage(
        double beta,
        double overlap,
        EffortPolicy.Effort effort,
        int population,
        double acceptance,
        FamilyCount families,
        double effectiveSize,
        Measurements measurements) {
    static Stage read(DataInput in, int version) throws IOException {
        return new Stage(
                in.readDouble(),
                in.readDouble(),
                EffortPolicy.Effort.read(in),
                in.readInt(),
                in.readDouble(),
                FamilyCount.read(in, version),
                in.readDouble(),
                Measurements.read(in));
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(beta);
        out.writeDouble(overlap);
        effort.write(out);
        out.writeInt(population);
        out.writeDouble(acceptance);
        families.write(out);
        out.writeDouble(effectiveSize);
        measurements.write(out);
    }
}
