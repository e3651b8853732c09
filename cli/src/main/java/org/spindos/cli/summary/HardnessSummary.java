package org.spindos.cli.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Result;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.Measurement;
import org.spindos.runtime.Hardness;

/** Words the two measures of hardness, and lays them out for a file. */
public final class HardnessSummary {
    private HardnessSummary() {}

    public static String text(String instance, Hardness hardness) {
        TextLayout out = new TextLayout();
        out.line("instance", instance);
        out.line("seed", Long.toString(hardness.seed()));
        out.line("lowest energy", NumberText.energy(hardness.lowestEnergy()));
        hardness.tau()
                .ifPresent(tau -> out.line(
                        "tau",
                        NumberText.significant(tau.value(), 3) + " +- " + NumberText.significant(tau.error(), 2)
                                + " sweeps"));
        hardness.tauLowerBound()
                .ifPresent(bound -> out.line(
                        "tau",
                        "at least " + NumberText.significant(bound, 2) + " sweeps; a larger budget would tell more"));
        out.line("class", hardness.hardnessClass());
        out.line(
                "rho_t",
                NumberText.significant(hardness.rhoT(), 3) + " at beta = " + NumberText.significant(hardness.beta(), 3)
                        + ", from " + hardness.population() + " replicas"
                        + (hardness.rhoTTrusted() ? "" : ": too few, so probably an underestimate"));
        return out.toString();
    }

    public static void write(Hardness hardness, Path file) {
        Fields figures = new Fields()
                .add("fingerprint", hardness.tempering().fingerprint())
                .add("spins", hardness.tempering().spins())
                .add("seed", hardness.seed())
                .add("lowestEnergy", hardness.lowestEnergy())
                .addMeasured("tau", hardness.tau().orElse(new Measurement(Double.NaN, Double.NaN)))
                .add("tauLowerBound", hardness.tauLowerBound().orElse(Double.NaN))
                .add("class", hardness.hardnessClass())
                .add("rhoT", hardness.rhoT())
                .add("rhoTTrusted", hardness.rhoTTrusted())
                .add("beta", hardness.beta())
                .add("population", hardness.population());
        TableFiles.write(
                file,
                "spindos-hardness",
                figures.toMap(),
                List.of(row(hardness.tempering()), row(hardness.annealing()))::forEach);
    }

    private static Map<String, Object> row(Result run) {
        return new Fields()
                .add("method", run.method())
                .add("parameters", run.parameters())
                .add("flips", ((Result.Sampled) run.origin()).flips())
                .add("seconds", run.seconds())
                .toMap();
    }
}
