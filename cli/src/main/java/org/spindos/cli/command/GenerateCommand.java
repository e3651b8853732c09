package org.spindos.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spindos.cli.option.DefectOptions;
import org.spindos.cli.option.InputGuard;
import org.spindos.cli.option.ParameterOption;
import org.spindos.cli.option.ReadingOptions;
import org.spindos.cli.option.SeedOption;
import org.spindos.cli.summary.ResultSummary;
import org.spindos.formats.InstanceFiles;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Lattices;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.GeneratedInstance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a graph to an instance file. */
@Command(
        name = "generate",
        description = "Write an instance.",
        customSynopsis = "spindos generate KIND --graph=G [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos generate pmj --graph torus:16x16 --seed 1 -o glass.txt",
            "  spindos generate gaussian --graph glass.txt > same-graph.txt",
            "  spindos generate pmj --graph triangular:12 -p negative=1 -o antiferromagnet.txt",
            "  spindos generate frustrated-loops --graph chimera:8 --dead-qubit-count 11 -p density=0.75 -o loops.json"
        })
final class GenerateCommand implements Runnable {
    private final CommandContext context;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "ferromagnet, pmj, range, gaussian, frustrated-loops, tiles, wishart or a plugin's name.")
    String kind = "";

    @Option(
            names = "--graph",
            paramLabel = "G",
            required = true,
            description =
                    "torus:32x32, square:32x32, cubic:8x8x8, triangular:12, honeycomb:8, kagome:8, regular:NxD (random, of degree D), chimera:8, chimera:MxNxT, pegasus:6, zephyr:4, complete:N, or an instance file, whose graph is used.")
    String graph = "";

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "A .json or .txt file, or any that 'convert' writes. Default: standard output, as a plain list or, if planted, JSON.")
    @Nullable
    Path output;

    @Mixin
    DefectOptions dead = new DefectOptions();

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    SeedOption seed = new SeedOption();

    GenerateCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        GenerateRequest request = request();
        if (output != null) {
            InstanceFiles.checkWritable(output);
        }
        GeneratedInstance generated = Lattices.isSpecification(graph)
                ? context.spindos().generate(graph, request)
                : context.spindos().generate(graphOfFile(context.paths().apply(graph)), request);
        context.cancellation().check();
        if (output == null) {
            String kept = generated.instance().planted().isPresent() ? "json" : "list";
            InstanceFiles.write(generated.instance(), context.terminal().out(), kept)
                    .forEach(context.terminal()::warn);
            context.terminal().out().flush();
        } else {
            InstanceFiles.write(generated.instance(), output).forEach(context.terminal()::warn);
        }
        context.terminal()
                .note(kind + " on " + graph + ": " + ResultSummary.size(generated.instance())
                        + generated
                                .instance()
                                .planted()
                                .map(planted ->
                                        "; planted energy " + planted.energy().doubleValue())
                                .orElse("")
                        + "; seed " + generated.seed());
    }

    private GenerateRequest request() {
        GenerateRequest request =
                GenerateRequest.of(kind).withParameters(parameters.settings()).withDefects(dead.defects());
        return seed.value == null ? request : request.withSeed(seed.value);
    }

    private Graph graphOfFile(Path file) {
        if (!Files.exists(file) && !graph.equals("-")) {
            throw new InputException("--graph '" + graph + "' is neither a file nor a lattice such as torus:16x16");
        }
        if (output != null) {
            InputGuard.refuseToOverwrite(file, output);
        }
        return ReadingOptions.read(file, reading.options().forGraph(), context.terminal())
                .instance()
                .graph();
    }
}
