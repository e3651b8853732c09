package org.spindos.cli;

import java.nio.file.Path;
import java.util.List;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.model.Comparison;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Holds a result against a reference. */
@Command(
        name = "compare",
        description = "Hold a result against exact counts or another result.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  spindos compare dos.json exact.json", "  spindos compare dos.json counts.txt --all"})
final class CompareCommand implements Runnable {
    private final Session session;

    @Parameters(index = "0", paramLabel = "RESULT", description = "A .json result.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "REFERENCE",
            description = "A .json result, or a table with 'E count' on each line.")
    Path referenceFile = Path.of("");

    @Option(names = "--all", description = "List every level, not only the lowest.")
    boolean all;

    CompareCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        Result result = ResultFiles.read(file);
        DensityOfStates reference = ResultFiles.readReference(referenceFile, result.fingerprint());
        double covered = Math.min(result.dos().coveredUpTo(), reference.coveredUpTo());
        session.terminal().print(ComparisonSummary.of(compare(result, reference), covered, all));
    }

    static Comparison compare(Result result, DensityOfStates reference) {
        boolean partial = result.origin() instanceof Result.Counted count && !count.complete();
        return Comparison.of(result.dos(), partial ? upTo(reference, result.dos()) : reference, result.spins());
    }

    /** A count of the lowest levels has not missed the others. */
    private static DensityOfStates upTo(DensityOfStates reference, DensityOfStates lowest) {
        double top = lowest.levels().get(lowest.levels().size() - 1).energy()
                + lowest.binWidth().orElse(0) / 2;
        List<Level> within = reference.levels().stream()
                .filter(level -> level.energy() <= top + 1e-9 * Math.abs(top))
                .toList();
        return within.isEmpty()
                ? reference
                : new DensityOfStates(within, reference.binWidth(), Correlations.none())
                        .withSpectrum(reference.spectrum());
    }
}
