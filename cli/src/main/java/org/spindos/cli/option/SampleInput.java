package org.spindos.cli.option;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.BitOrder;
import org.spindos.formats.SampleOptions;
import picocli.CommandLine.Option;

/** What settles a file of samples that could be read in more than one way. */
public final class SampleInput {
    @Option(
            names = "--count-column",
            paramLabel = "NAME",
            description = "The column of counts or probabilities, or none. Default: known by its name.")
    @Nullable
    String countColumn;

    @Option(names = "--reads", paramLabel = "N", description = "The number of samples, which probabilities need.")
    @Nullable
    Long reads;

    @Option(
            names = "--bit-order",
            paramLabel = "forward|reverse",
            converter = BitOrderName.class,
            description =
                    "Whether a bit string starts with the first spin, or ends with it as in Qiskit. Default: what the energies show, else forward.")
    @Nullable
    BitOrder bitOrder;

    public SampleOptions options() {
        SampleOptions options = SampleOptions.defaults();
        options = countColumn == null ? options : options.withCountColumn(countColumn);
        options = reads == null ? options : options.withReads(reads);
        return bitOrder == null ? options : options.withBitOrder(bitOrder);
    }

    static final class BitOrderName extends Converters.EnumName<BitOrder> {
        BitOrderName() {
            super(List.of(BitOrder.values()));
        }
    }
}
