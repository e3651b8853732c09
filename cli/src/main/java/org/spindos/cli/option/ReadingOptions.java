package org.spindos.cli.option;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.DecimalMark;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.model.Duplicates;
import picocli.CommandLine.Option;

/** What settles an instance file that could be read in more than one way. */
public final class ReadingOptions {

    @Option(
            names = "--sign",
            paramLabel = "minus|plus",
            converter = Converters.SignName.class,
            description =
                    "The file's convention: H = -sum J s s - sum h s (minus), or +sum J s s + sum h s (plus). Default: what the file or its format states, else minus.")
    @Nullable
    Sign sign;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "The instance file's format: list, csv, tsv, maxcut, dimacs, mtx, matrix, npy, qubist, qubo, orlib, lp, coo, dict, dimod, bqpjson or json. Default: detected.")
    @Nullable
    String format;

    @Option(
            names = "--vartype",
            paramLabel = "spin|binary",
            converter = Converters.VartypeName.class,
            description = "Whether a list or a matrix is over spins (default) or bits.")
    @Nullable
    Vartype vartype;

    @Option(
            names = "--duplicates",
            paramLabel = "once|sum",
            converter = Converters.DuplicatesName.class,
            description = "Whether a bond that is listed twice, or both ways, counts once or adds up.")
    @Nullable
    Duplicates duplicates;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            converter = Converters.DecimalMarkName.class,
            description = "The decimal mark. Default: detected.")
    @Nullable
    DecimalMark decimal;

    @Option(names = "--skip-lines", paramLabel = "N", description = "Ignore the first N lines of the instance file.")
    int skippedLines;

    @Option(
            names = {"--maximise", "--maximize"},
            description = "The highest values of the file's function are wanted. Energies are then its negative.")
    boolean maximises;

    public ReadOptions options() {
        ReadOptions options = dialect().withSkippedLines(skippedLines);
        options = maximises ? options.maximising() : options;
        options = sign == null ? options : options.withSign(sign);
        options = format == null ? options : options.withFormat(format);
        options = vartype == null ? options : options.withVartype(vartype);
        return duplicates == null ? options : options.withDuplicates(duplicates);
    }

    /** Returns what holds for every table that the user has saved. */
    public ReadOptions dialect() {
        return decimal == null ? ReadOptions.defaults() : ReadOptions.defaults().withDecimal(decimal);
    }

    public static LoadedInstance read(Path file, ReadOptions options, Terminal terminal) {
        LoadedInstance loaded = InstanceFiles.read(file, options);
        loaded.warnings().forEach(terminal::warn);
        return loaded;
    }
}
