package org.spindos.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.Measurement;
import org.spindos.model.Thermodynamics;
import picocli.CommandLine.Command;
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
    private static final List<String> NAMES = List.of("lnZ", "F", "U", "S", "C");

    private final Session session;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A .json result.")
    Path file = Path.of("");

    @Option(
            names = "--beta",
            paramLabel = "FROM:TO:STEP",
            converter = BetaRange.Converter.class,
            description = "Inverse temperatures, or one. Default: from 0 until the system freezes.")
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

    ThermoCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        if (output != null) {
            InputGuard.refuseToOverwrite(file, output);
            TableFiles.checkWritable(output);
        }
        Result result = ResultFiles.read(file);
        List<Thermodynamics> points = (betas == null
                        ? BetaRange.until(result.dos(), result.spins(), DEFAULT_STEPS)
                        : betas)
                .values().stream()
                        .map(beta -> Thermodynamics.at(result.dos(), result.spins(), beta))
                        .toList();
        int divisor = perSpin ? result.spins() : 1;
        result.warnings().forEach(session.terminal()::warn);
        session.terminal().print(summary(result, points, divisor));
        if (output != null) {
            TableFiles.write(
                    output,
                    "spindos-thermo",
                    new TreeMap<>(
                            Map.of("fingerprint", result.fingerprint(), "spins", result.spins(), "perSpin", perSpin)),
                    rows -> points.forEach(point -> rows.accept(row(point, divisor))));
        }
    }

    private String summary(Result result, List<Thermodynamics> points, int divisor) {
        Page page = new Page();
        page.line("result", file + ": " + result.method() + ", " + Figures.quantity(result.spins(), "spin"));
        page.line("figures", perSpin ? "per spin" : "for the whole system");
        result.dos()
                .binWidth()
                .ifPresent(width ->
                        page.line("bins", "the errors include the effect of their width, " + Figures.energy(width)));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("beta", "ln Z", "F", "U", "S", "C", "")));
        for (Thermodynamics point : points) {
            List<String> row = new ArrayList<>(List.of(Figures.energy(point.beta())));
            figures(point, divisor).forEach(figure -> row.add(Figures.measured(figure)));
            row.add(
                    point.restsOnMissing()
                            ? "not trusted: levels are missing"
                            : point.restsOnUntrusted() ? "not trusted: rests on untrusted levels" : "");
            rows.add(row);
        }
        page.table(rows);
        return page.toString();
    }

    private static Map<String, Object> row(Thermodynamics point, int divisor) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("beta", point.beta()));
        List<Measurement> figures = figures(point, divisor);
        for (int k = 0; k < NAMES.size(); k++) {
            row.put(NAMES.get(k), figures.get(k).value());
            row.put(NAMES.get(k) + "Error", figures.get(k).error());
        }
        row.put("trusted", point.trusted());
        row.put("missingLevels", point.restsOnMissing());
        return row;
    }

    private static List<Measurement> figures(Thermodynamics point, int divisor) {
        return Stream.of(point.lnZ(), point.freeEnergy(), point.energy(), point.entropy(), point.heatCapacity())
                .map(figure -> new Measurement(figure.value() / divisor, figure.error() / divisor))
                .toList();
    }
}
