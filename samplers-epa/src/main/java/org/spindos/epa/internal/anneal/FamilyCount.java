package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Effective numbers of families: the inverse of the sum of the squares of their shares.
 *
 * @param original of those that go back to beta = 0; R / rho_t
 * @param independent of those that go back only as far as relatives resemble each other
 */
public record FamilyCount(double original, double independent) {
    static FamilyCount read(DataInput in, int version) throws IOException {
        double original = in.readDouble();
        return new FamilyCount(original, version == 1 ? original : in.readDouble());
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(original);
        out.writeDouble(independent);
    }
}
