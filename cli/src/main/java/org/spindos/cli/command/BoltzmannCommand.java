package org.spindos.cli.command;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.BoltzmannAnalysis;
import org.spindos.api.Result;
import org.spindos.cli.option.CountTableFlags;
import org.spindos.cli.option.InputGuard;
import org.spindos.cli.option.ReadingOptions;
import org.spindos.cli.option.SampleInput;
import org.spindos.cli.summary.BoltzmannSummary;
import org.spindos.formats.LoadedSamples;
import org.spindos.formats.Readout;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.SampleFiles;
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
    private final CommandContext context;

    @Parameters(
            index = "0",
            paramLabel = "SAMPLES",
            description = "A dimod sample set, a bqpjson result, or a table of spins, bit strings or energies.")
    Path file = Path.of("");

    @Option(names = "--instance", paramLabel = "FILE", required = true, description = "The instance that was sampled.")
    Path instanceFile = Path.of("");

    @Option(
            names = "--dos",
            paramLabel = "RESULT",
            required = true,
            description = "Its density of states, as a result or a table of counts or their logarithms.")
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

    @Mixin
    SampleInput samples = new SampleInput();

    @Mixin
    CountTableFlags table = new CountTableFlags();

    BoltzmannCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        InputGuard.checkTable(output, file, instanceFile, dosFile);
        Instance instance = ReadingOptions.read(instanceFile, reading.options(), context.terminal())
                .instance();
        Result result = ResultFiles.loadFor(instance, dosFile, table.options().withDialect(reading.dialect()));
        if (!result.fingerprint().isEmpty() && !result.fingerprint().equals(instance.fingerprint())) {
            throw new InputException(dosFile + " is a result for another instance than " + instanceFile
                    + (result.fingerprint().equals(instance.negated().fingerprint())
                            ? ": it has the other --sign"
                            : ", or for other labels or other options of reading it"));
        }
        LoadedSamples loaded =
                SampleFiles.load(file, instance, samples.options().withDialect(reading.dialect()));
        List<Readout> reads = loaded.reads();
        BoltzmannAnalysis analysis = groundStates == null
                ? BoltzmannAnalysis.of(instance, result, reads)
                : BoltzmannAnalysis.of(instance, result, reads, groundStates);
        result.warnings().forEach(context.terminal()::warn);
        List<String> warnings = Stream.concat(loaded.warnings().stream(), analysis.warnings().stream())
                .toList();
        warnings.forEach(context.terminal()::warn);
        context.terminal().print(BoltzmannSummary.text(file, analysis, all));
        if (output != null) {
            BoltzmannSummary.write(analysis, warnings, output);
        }
    }
}
