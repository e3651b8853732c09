package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.spindos.api.Cancellation;
import org.spindos.cli.terminal.Terminal;
import org.spindos.runtime.Spindos;

/**
 * What one invocation's command works with.
 *
 * @param hasWorkToSave set while an interrupted command would save or write something, and so must be given time
 * @param pluginPath the jars, and folders of jars, that the user adds
 */
public record CommandContext(
        Terminal terminal, Cancellation cancellation, AtomicBoolean hasWorkToSave, List<Path> pluginPath) {
    public CommandContext(Terminal terminal, Cancellation cancellation) {
        this(terminal, cancellation, new AtomicBoolean(), new ArrayList<>());
    }

    /** Finds and wires the plugins, which help and mistyped options never wait for. */
    Spindos spindos() {
        return pluginPath.isEmpty() ? Spindos.create() : Spindos.create(PluginPath.loader(pluginJars()));
    }

    List<Path> pluginJars() {
        return PluginPath.jars(pluginPath, terminal);
    }
}
