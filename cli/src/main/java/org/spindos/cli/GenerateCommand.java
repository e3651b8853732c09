package org.spindos.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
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
            "  spindos generate gaussian --graph glass.txt > same-graph.txt"
        })
final class GenerateCommand implements Runnable {
    private final Session session;

    @Parameters(index = "0", paramLabel = "KIND", description = "ferromagnet, pmj, range, gaussian or a plugin's name.")
    String kind = "";

    @Option(
            names = "--graph",
            paramLabel = "G",
            required = true,
            description =
                    "torus:32x32, square:32x32, cubic:8x8x8, chimera:8, chimera:MxNxT, complete:N, or an instance file, whose graph is used.")
    String graph = "";

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "The format of the file given as --graph. Default: detected.")
    @Nullable
    String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A .txt or .json file. Default: a plain list on standard output.")
    @Nullable
    Path output;

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    SeedOption seed = new SeedOption();

    GenerateCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        GenerateRequest request = request();
        if (output != null) {
            InstanceFiles.checkWritable(output);
        }
        Graph sites = Lattices.isSpecification(graph) ? Lattices.parse(graph) : graphOfFile(Path.of(graph));
        GeneratedInstance generated = session.spindos().generate(sites, request);
        session.cancellation().check();
        if (output == null) {
            InstanceFiles.writeList(generated.instance(), session.terminal().out());
            session.terminal().out().flush();
        } else {
            InstanceFiles.write(generated.instance(), output);
        }
        session.terminal()
                .note(kind + " on " + graph + ": " + Summary.size(generated.instance()) + "; seed " + generated.seed());
    }

    private GenerateRequest request() {
        GenerateRequest request = GenerateRequest.of(kind).withParameters(parameters.settings());
        return seed.value == null ? request : request.withSeed(seed.value);
    }

    private Graph graphOfFile(Path file) {
        if (!Files.exists(file)) {
            throw new InputException("--graph '" + graph + "' is neither a file nor a lattice such as torus:16x16");
        }
        if (output != null) {
            InputGuard.refuseToOverwrite(file, output);
        }
        ReadOptions options = ReadOptions.defaults();
        LoadedInstance loaded = InstanceFiles.read(file, format == null ? options : options.withFormat(format));
        // The sign convention has no bearing on the graph.
        loaded.warnings().stream()
                .filter(warning -> !warning.contains("--sign"))
                .forEach(session.terminal()::warn);
        return loaded.instance().graph();
    }
}
