package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.spindos.api.Execution;
import org.spindos.api.Observations;
import org.spindos.api.Provenance;
import org.spindos.cli.option.BetaRange;
import org.spindos.cli.summary.ObservationSummary;
import org.spindos.cli.summary.StateSummary;
import org.spindos.formats.ObservationFiles;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.Instance;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** From an instance file to thermal averages. */
@Command(
        name = "observe",
        description = "Measure magnetisation, overlaps and correlations, with their errors.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos observe glass.txt --beta 0.1:2:0.1 -o observables.json",
            "  spindos observe glass.txt --beta 0.5,1,2 --sites --method pt --time 60s -o sites.json"
        })
final class ObserveCommand extends StateCommand<Observations> {
    @Option(
            names = "--beta",
            paramLabel = "LIST",
            required = true,
            converter = BetaRange.Converter.class,
            description = "Inverse temperatures, such as 0.5,1,2 or FROM:TO:STEP.")
    BetaRange betas = new BetaRange(List.of());

    @Option(names = "--sites", description = "Add the mean of every spin and of every bond's product, to a .json file.")
    boolean sites;

    ObserveCommand(CommandContext context) {
        super(context, "observing");
    }

    @Override
    List<String> outputWarnings(Path file) {
        return sites && OutputFile.extension(file).equals("csv")
                ? List.of("a .csv file has no means of spins and bonds; write .json to keep what --sites adds")
                : List.of();
    }

    @Override
    Observations find(Spindos spindos, Instance instance, StateRequest request, Execution execution) {
        return spindos.observe(instance, betas.values(), sites, request, execution);
    }

    @Override
    Provenance provenance(Observations found) {
        return found.provenance();
    }

    @Override
    String summary(StateSummary opening, Observations found) {
        return ObservationSummary.text(opening, found);
    }

    @Override
    List<String> write(Observations found, Provenance provenance, Instance instance, Path file) {
        ObservationFiles.write(new Observations(found.rows(), provenance), instance, file);
        return List.of();
    }
}
