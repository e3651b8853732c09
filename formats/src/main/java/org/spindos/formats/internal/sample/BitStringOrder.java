package org.spindos.formats.internal.sample;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.spindos.formats.BitOrder;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.text.PrintedPrecision;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Decides which end of a bit string is the first spin, and which bit is +1, by the file's energies where it has any. */
public final class BitStringOrder {
    /** Energies may have been computed in single precision. */
    private static final double ENERGY_ERROR = 1e-6;

    private record Convention(BitOrder order, boolean zeroIsUp) {
        State apply(Readout read) {
            State written = read.state().orElseThrow();
            int size = written.size();
            return State.fromDownSpins(
                    size, i -> (written.spin(order == BitOrder.REVERSE ? size - 1 - i : i) < 0) != zeroIsUp);
        }

        String describe() {
            return "the " + (order == BitOrder.REVERSE ? "last" : "first") + " character as the first spin, and "
                    + (zeroIsUp ? "0" : "1") + " as +1";
        }
    }

    private BitStringOrder() {}

    /** Takes samples that were read from left to right, and returns them as they were meant. */
    public static List<Readout> apply(List<Readout> reads, Instance instance, SampleRows rows) {
        Optional<BitOrder> stated = rows.settings.bitOrder();
        BitOrder order = stated.orElse(BitOrder.FORWARD);
        BitOrder other = order == BitOrder.FORWARD ? BitOrder.REVERSE : BitOrder.FORWARD;
        Convention assumed = new Convention(order, false);
        Convention mirrored = new Convention(other, false);
        Convention inverted = new Convention(order, true);
        Optional<Convention> proven = Stream.of(assumed, mirrored, inverted, new Convention(other, true))
                .filter(one -> stated.isEmpty() || one.order == order)
                .filter(one -> givesTheEnergies(one, reads, instance))
                .findFirst();
        if (proven.isEmpty()
                && stated.isPresent()
                && Stream.of(mirrored, new Convention(other, true))
                        .anyMatch(one -> givesTheEnergies(one, reads, instance))) {
            throw rows.error("the energies fit the bit strings only with --bit-order "
                    + other.name().toLowerCase(Locale.ROOT));
        }
        if (proven.isEmpty() && stated.isEmpty() && differ(assumed, mirrored, reads, instance)) {
            rows.warn("bit strings are read with " + assumed.describe() + ", and no energy confirms that; pass"
                    + " --bit-order forward, or --bit-order reverse for Qiskit's order");
        } else if (proven.isEmpty() && differ(assumed, inverted, reads, instance)) {
            rows.warn("bit strings are read with 1 as +1, and no energy confirms that; if 0 is +1, add a column of"
                    + " energies or exchange 0 and 1");
        }
        Convention used = proven.orElse(assumed);
        if (!used.equals(assumed)) {
            rows.warn("bit strings are read with " + used.describe() + ", as their energies require");
        }
        return reads.stream()
                .map(read -> new Readout(Optional.of(used.apply(read)), read.energy(), read.occurrences()))
                .toList();
    }

    private static boolean givesTheEnergies(Convention convention, List<Readout> reads, Instance instance) {
        PrintedPrecision printed = PrintedPrecision.of(reads.stream().flatMapToDouble(read -> read.energy().stream()));
        double typical = instance.spread() * instance.scale().unit().doubleValue();
        return reads.stream()
                .allMatch(read -> read.energy().stream()
                        .anyMatch(energy -> Math.abs(energy - instance.energy(convention.apply(read)))
                                <= printed.tolerance(energy) + ENERGY_ERROR * Math.max(typical, Math.abs(energy))));
    }

    private static boolean differ(Convention one, Convention other, List<Readout> reads, Instance instance) {
        return reads.stream().anyMatch(read -> instance.units(one.apply(read)) != instance.units(other.apply(read)));
    }
}
