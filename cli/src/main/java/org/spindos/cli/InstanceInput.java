package org.spindos.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Sign;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The instance file of a command, and how to read it. */
final class InstanceInput {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance file.")
    Path file = Path.of("");

    @Option(
            names = "--sign",
            paramLabel = "minus|plus",
            converter = Converters.Convention.class,
            description =
                    "The file's convention: H = -sum J s s - sum h s (minus), or +sum J s s + sum h s (plus). Default: what the file states, else minus.")
    @Nullable
    Sign sign;

    @Option(names = "--format", paramLabel = "NAME", description = "The file's format. Default: detected.")
    @Nullable
    String format;

    LoadedInstance read(Terminal terminal) {
        ReadOptions options = ReadOptions.defaults();
        options = sign == null ? options : options.withSign(sign);
        options = format == null ? options : options.withFormat(format);
        LoadedInstance loaded = InstanceFiles.read(file, options);
        loaded.warnings().forEach(terminal::warn);
        return loaded;
    }
}
