package org.spindos.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.formats.Readout;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.SampleFiles;
import org.spindos.formats.internal.TableFiles;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Holds an annealer's samples against a density of states. */
@Command(
        name = "boltzmann",
        description = "Fit an annealer's effective temperature, and test whether it samples fairly.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos boltzmann sampleset.json --instance bqm.json --dos dos.json",
            "  spindos boltzmann reads.csv --instance chip.txt --sign plus --dos dos.json --ground-states 1152"
        })
final class BoltzmannCommand implements Runnable {
    private final Session session;

    @Parameters(
            index = "0",
            paramLabel = "SAMPLES",
            description = "A dimod sample set in JSON, a table with a column for each spin, or a list of energies.")
    Path file = Path.of("");

    @Option(names = "--instance", paramLabel = "FILE", required = true, description = "The instance that was sampled.")
    Path instanceFile = Path.of("");

    @Option(
            names = "--dos",
            paramLabel = "RESULT",
            required = true,
            description = "Its density of states, as a .json result.")
    Path dosFile = Path.of("");

    @Option(
            names = "--ground-states",
            paramLabel = "COUNT",
            description = "The number of ground states, counting both s and -s. Default: that of the result.")
    @Nullable
    BigInteger groundStates;

    @Option(names = "--all", description = "List every level and every pair of levels.")
    boolean all;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write all figures to this .json file, or the levels to this .csv file.")
    @Nullable
    Path output;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    BoltzmannCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        if (output != null) {
            for (Path input : List.of(file, instanceFile, dosFile)) {
                InputGuard.refuseToOverwrite(input, output);
            }
            TableFiles.checkWritable(output);
        }
        Instance instance = ReadingOptions.read(instanceFile, reading.options(), session.terminal())
                .instance();
        Result result = ResultFiles.read(dosFile);
        if (!result.fingerprint().equals(instance.fingerprint())) {
            throw new InputException(dosFile + " is a result for another instance than " + instanceFile
                    + (result.fingerprint().equals(instance.negated().fingerprint())
                            ? ": it has the other --sign"
                            : ", or for other options of reading it"));
        }
        List<Readout> reads = SampleFiles.read(file, instance.graph(), reading.dialect());
        Occupation occupation = new Occupation(instance, result, reads);
        BoltzmannFit fit = new BoltzmannFit(result.dos(), occupation.fitted);
        BoltzmannSummary summary = new BoltzmannSummary(
                result.dos(), occupation, fit, Fairness.of(instance, result, reads, Optional.ofNullable(groundStates)));
        Stream.of(result.warnings(), occupation.warnings, summary.warnings())
                .flatMap(List::stream)
                .forEach(session.terminal()::warn);
        session.terminal().print(summary.text(file, all));
        if (output != null) {
            TableFiles.write(
                    output,
                    "spindos-boltzmann",
                    summary.figures(),
                    rows -> summary.levels().forEach(rows));
        }
    }
}
