package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.internal.NumberText;
import org.spindos.cli.option.InputGuard;
import org.spindos.cli.option.InstanceInput;
import org.spindos.cli.terminal.Terminal;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.EnergyScale;
import org.spindos.model.Instance;
import org.spindos.model.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From one instance file to another with the same energies. */
@Command(
        name = "convert",
        description = "Change an instance's format, keeping every energy.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos convert model.qubo -o model.txt",
            "  spindos convert G14.txt --format maxcut -o G14.json",
            "  spindos convert glass.txt --to dimod -o bqm.json"
        })
final class ConvertCommand implements Runnable {
    private final CommandContext context;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Its ending names the format: .txt, .csv, .tsv, .mc, .mtx, .matrix, .qh, .qubo, .coo, .bqm.json, .bqp.json or .json. Default: standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--to",
            paramLabel = "NAME",
            description = "The format to write, named as for --format. Default: by the ending, else list.")
    @Nullable
    String target;

    @Option(
            names = "--drop-offset",
            description = "Leave the offset out, which shifts every energy, for a format that cannot hold it.")
    boolean dropsOffset;

    ConvertCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        Terminal terminal = context.terminal();
        if (output != null) {
            InputGuard.refuseToOverwrite(input.file, output);
            OutputFile.check(output);
        }
        Instance read = input.read(terminal).instance();
        Rational offset = read.scale().offset();
        boolean shifts = dropsOffset && offset.signum() != 0;
        write(shifts ? read.withScale(new EnergyScale(read.scale().unit(), Rational.ZERO)) : read)
                .forEach(terminal::warn);
        if (shifts) {
            terminal.warn("add " + NumberText.energy(offset.doubleValue())
                    + " to the energies of what was written to get those of " + input.file);
        }
        terminal.out().flush();
    }

    private List<String> write(Instance instance) {
        if (output == null) {
            return InstanceFiles.write(instance, context.terminal().out(), Objects.requireNonNullElse(target, "list"));
        }
        return target == null ? InstanceFiles.write(instance, output) : InstanceFiles.write(instance, output, target);
    }
}
