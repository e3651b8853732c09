package org.spindos.cli.option;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.CountTableOptions;
import org.spindos.formats.DecimalMark;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.result.TableResults;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command that has no instance reads its results and tables of counts. */
public final class CountTableInput {
    @Mixin
    CountTableFlags flags = new CountTableFlags();

    @Option(
            names = "--spins",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The number of spins of a table. Default: that of the other inputs.")
    @Nullable
    Integer spins;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            converter = Converters.DecimalMarkName.class,
            description = "The decimal mark of a table. Default: detected.")
    @Nullable
    DecimalMark mark;

    /** Reads the files, and shows what was assumed about the tables among them. */
    public List<Result> read(List<Path> files, Terminal terminal) {
        CountTableOptions options =
                spins == null ? flags.options() : flags.options().withSpins(spins);
        List<Result> results = ResultFiles.loadAll(
                files,
                mark == null
                        ? options
                        : options.withDialect(ReadOptions.defaults().withDecimal(mark)));
        results.stream()
                .filter(TableResults::isTable)
                .forEach(table -> table.warnings().forEach(terminal::warn));
        return results;
    }
}
