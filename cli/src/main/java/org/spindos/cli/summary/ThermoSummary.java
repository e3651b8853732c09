package org.spindos.cli.summary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.formats.internal.TableFiles;
import org.spindos.formats.internal.result.TableResults;
import org.spindos.model.Measurement;
import org.spindos.model.Thermodynamics;

/** Lays out a result's thermodynamics, for the terminal and for a file. */
public final class ThermoSummary {
    private static final List<String> NAMES = List.of("lnZ", "F", "U", "S", "C");

    private final Result result;
    private final List<Thermodynamics> points;
    private final boolean perSpin;

    public ThermoSummary(Result result, List<Thermodynamics> points, boolean perSpin) {
        this.result = result;
        this.points = points;
        this.perSpin = perSpin;
    }

    public String text(Path file) {
        TextLayout out = new TextLayout();
        String method = TableResults.isExact(result) ? "exact counts" : result.method();
        out.line("result", file + ": " + method + ", " + NumberText.quantity(result.spins(), "spin"));
        out.line("figures", perSpin ? "per spin" : "for the whole system");
        result.dos()
                .binWidth()
                .ifPresent(width ->
                        out.line("bins", "the errors include the effect of their width, " + NumberText.energy(width)));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("beta", "ln Z", "F", "U", "S", "C", "")));
        for (Thermodynamics point : points) {
            List<String> row = new ArrayList<>(List.of(NumberText.energy(point.beta())));
            figures(point).forEach(figure -> row.add(NumberText.measured(figure)));
            row.add(
                    point.restsOnMissing()
                            ? "not trusted: levels are missing"
                            : point.restsOnUntrusted() ? "not trusted: rests on untrusted levels" : "");
            rows.add(row);
        }
        out.table(rows);
        return out.toString();
    }

    public void write(Path file) {
        Fields heading = new Fields()
                .add("fingerprint", result.fingerprint())
                .add("perSpin", perSpin)
                .add("spins", result.spins());
        TableFiles.write(
                file, "spindos-thermo", heading.toMap(), rows -> points.forEach(point -> rows.accept(row(point))));
    }

    private Map<String, Object> row(Thermodynamics point) {
        Fields row = new Fields().add("beta", point.beta());
        List<Measurement> figures = figures(point);
        for (int k = 0; k < NAMES.size(); k++) {
            row.addMeasured(NAMES.get(k), figures.get(k));
        }
        return row.add("trusted", point.trusted())
                .add("missingLevels", point.restsOnMissing())
                .toMap();
    }

    private List<Measurement> figures(Thermodynamics point) {
        int divisor = perSpin ? result.spins() : 1;
        return Stream.of(point.lnZ(), point.freeEnergy(), point.energy(), point.entropy(), point.heatCapacity())
                .map(figure -> new Measurement(figure.value() / divisor, figure.error() / divisor))
                .toList();
    }
}
