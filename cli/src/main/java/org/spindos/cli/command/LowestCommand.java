package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.spindos.api.Execution;
import org.spindos.api.LowestStates;
import org.spindos.api.Provenance;
import org.spindos.cli.option.Converters;
import org.spindos.cli.summary.LowestSummary;
import org.spindos.cli.summary.StateSummary;
import org.spindos.formats.SampleFiles;
import org.spindos.model.Instance;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.StateRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** From an instance file to the states of its lowest levels. */
@Command(
        name = "lowest",
        description = "List the ground states, or those of the lowest levels.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos lowest queens.qubo -o solutions.csv",
            "  spindos lowest glass.txt --levels 3 --limit 100000 -o lowest.json"
        })
final class LowestCommand extends StateCommand<LowestStates> {
    @Option(
            names = "--levels",
            paramLabel = "K",
            converter = Converters.Count.class,
            description = "The number of levels. Default: ${DEFAULT-VALUE}.")
    int levels = 1;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The most states to list, in all levels together. Default: ${DEFAULT-VALUE}.")
    int limit = 10_000;

    LowestCommand(CommandContext context) {
        super(context, "searching");
    }

    @Override
    LowestStates find(Spindos spindos, Instance instance, StateRequest request, Execution execution) {
        return spindos.lowest(instance, levels, limit, request, execution);
    }

    @Override
    Provenance provenance(LowestStates found) {
        return found.provenance();
    }

    @Override
    String summary(StateSummary opening, LowestStates found) {
        return LowestSummary.text(opening, found);
    }

    @Override
    List<String> write(LowestStates found, Provenance provenance, Instance instance, Path file) {
        return SampleFiles.write(new LowestStates(found.levels(), provenance), instance, file);
    }
}
