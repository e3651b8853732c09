package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.spindos.api.Draws;
import org.spindos.api.Execution;
import org.spindos.api.Provenance;
import org.spindos.cli.option.BetaRange;
import org.spindos.cli.option.Converters;
import org.spindos.cli.summary.DrawSummary;
import org.spindos.cli.summary.StateSummary;
import org.spindos.formats.SampleFiles;
import org.spindos.model.Instance;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** From an instance file to states in equilibrium. */
@Command(
        name = "draw",
        description = "Draw states from the Boltzmann distribution, or ground states uniformly.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos draw glass.txt --beta 1 --count 10000 -o draws.csv",
            "  spindos draw glass.txt --beta inf --count 100 --method epa --flips 1e10 -o ground.json"
        })
final class DrawCommand extends StateCommand<Draws> {
    @Option(
            names = "--beta",
            paramLabel = "B",
            required = true,
            converter = BetaRange.OneOrInfinite.class,
            description = "The inverse temperature, or inf for the ground states.")
    double beta;

    @Option(
            names = "--count",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The number of draws. Default: ${DEFAULT-VALUE}.")
    int count = 1000;

    DrawCommand(CommandContext context) {
        super(context, "drawing");
    }

    @Override
    Draws find(Spindos spindos, Instance instance, StateRequest request, Execution execution) {
        return spindos.draw(instance, beta, count, request, execution);
    }

    @Override
    Provenance provenance(Draws found) {
        return found.provenance();
    }

    @Override
    String summary(StateSummary opening, Draws found) {
        return DrawSummary.text(opening, found);
    }

    @Override
    List<String> write(Draws found, Provenance provenance, Instance instance, Path file) {
        Draws draws =
                new Draws(found.beta(), found.states(), found.independent(), found.trusted(), found.lnZ(), provenance);
        return SampleFiles.write(draws, instance, file);
    }
}
