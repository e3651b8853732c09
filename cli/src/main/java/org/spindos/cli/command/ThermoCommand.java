package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.BetaGrid;
import org.spindos.api.Result;
import org.spindos.cli.option.BetaRange;
import org.spindos.cli.option.CountTableInput;
import org.spindos.cli.option.InputGuard;
import org.spindos.cli.summary.ThermoSummary;
import org.spindos.model.Thermodynamics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a density of states to thermodynamics. */
@Command(
        name = "thermo",
        description = "Give ln Z, F, U, S and C with their errors.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos thermo dos.json --beta 0:3:0.1",
            "  spindos thermo dos.json --beta 0.3:0.6:0.001 --per-spin -o thermo.csv"
        })
final class ThermoCommand implements Runnable {
    private static final int DEFAULT_STEPS = 20;

    private final CommandContext context;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A result, or a table of counts or their logarithms.")
    Path file = Path.of("");

    @Option(
            names = "--beta",
            paramLabel = "FROM:TO:STEP",
            converter = BetaRange.Converter.class,
            description =
                    "Inverse temperatures: a range, or a list such as 0.5,1,2. Default: from 0 until the system freezes.")
    @Nullable
    BetaRange betas;

    @Option(names = "--per-spin", description = "Divide every figure by N.")
    boolean perSpin;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the table to this .csv or .json file.")
    @Nullable
    Path output;

    @Mixin
    CountTableInput tables = new CountTableInput();

    ThermoCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        InputGuard.checkTable(output, file);
        Result result = tables.read(List.of(file), context.terminal()).get(0);
        List<Double> grid = betas == null ? BetaGrid.untilFrozen(result, DEFAULT_STEPS) : betas.values();
        List<Thermodynamics> points = grid.stream()
                .map(beta -> Thermodynamics.at(result.dos(), result.spins(), beta))
                .toList();
        ThermoSummary summary = new ThermoSummary(result, points, perSpin);
        result.warnings().forEach(context.terminal()::warn);
        context.terminal().print(summary.text(file));
        if (output != null) {
            summary.write(output);
        }
    }
}
