package org.spindos.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The source of a command's randomness. */
public final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = Converters.Seed.class,
            description = "Any 64-bit integer. Default: one is drawn and printed.")
    @Nullable
    public Long value;
}
