package org.spindos.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spindos.api.Cancellation;
import org.spindos.api.Parameter;
import org.spindos.api.Plugin;
import org.spindos.cli.terminal.Terminal;
import org.spindos.runtime.Spindos;
import picocli.CommandLine;

/** What a script may say to a released version, later ones must understand. Lines are only ever added to the list. */
class ReleasedOptionsTest {
    @Test
    void everyReleasedCommandOptionPluginAndParameterIsStillThere() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released/options.txt"));

        assertThat(Stream.concat(options(), parameters())).containsAll(released);
    }

    private static Stream<String> options() {
        CommandLine parser = new SpindosCommand()
                .parser(
                        new CommandContext(
                                new Terminal(
                                        new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), 0),
                                new Cancellation()),
                        List.of());
        return Stream.concat(Stream.of(parser), parser.getSubcommands().values().stream())
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream()
                        .map(option -> command.getCommandName() + " " + option));
    }

    private static Stream<String> parameters() {
        Spindos spindos = Spindos.create();
        return Stream.of(spindos.samplers(), spindos.solvers(), spindos.generators(), spindos.backends())
                .<Plugin>flatMap(plugins -> plugins.all().stream())
                .flatMap(plugin -> Stream.concat(
                        Stream.of(plugin.name()),
                        plugin.parameters().stream()
                                .flatMap(parameter ->
                                        settings(parameter).map(setting -> plugin.name() + " -p " + setting))));
    }

    private static Stream<String> settings(Parameter<?> parameter) {
        return parameter.accepted().startsWith("one of ")
                ? Stream.of(parameter.accepted().substring("one of ".length()).split(", "))
                        .map(choice -> parameter.name() + "=" + choice)
                : Stream.of(parameter.name());
    }
}
