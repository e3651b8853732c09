package org.spindos.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.spindos.api.Cancellation;
import org.spindos.cli.terminal.Terminal;
import org.spindos.runtime.Spindos;

/**
 * What one invocation's command works with.
 *
 * @param hasWorkToSave set while an interrupted command would save or write something, and so must be given time
 * @param pluginPath the jars, and folders of jars, that the user adds
 * @param paths finds the file that an argument names
 * @param byPluginJars the entry points made so far, which a process that runs many commands keeps
 */
public record CommandContext(
        Terminal terminal,
        Cancellation cancellation,
        AtomicBoolean hasWorkToSave,
        List<Path> pluginPath,
        Function<String, Path> paths,
        Map<List<Path>, Spindos> byPluginJars) {
    /** How long an interrupted job may take to stop, or to finish writing its file. */
    private static final int GRACE_SECONDS = 5;
    /** The same for a job that has a large checkpoint to save. */
    private static final int SAVING_GRACE_SECONDS = 120;

    public CommandContext(Terminal terminal, Cancellation cancellation) {
        this(terminal, cancellation, Path::of, new HashMap<>());
    }

    public CommandContext(
            Terminal terminal,
            Cancellation cancellation,
            Function<String, Path> paths,
            Map<List<Path>, Spindos> byPluginJars) {
        this(terminal, cancellation, new AtomicBoolean(), new ArrayList<>(), paths, byPluginJars);
    }

    /** Stops the command before the process ends, and tells whether it finished in the time that it is given. */
    public boolean cancelAndWait(CountDownLatch finished) {
        cancellation.cancel();
        try {
            return finished.await(hasWorkToSave.get() ? SAVING_GRACE_SECONDS : GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Finds and wires the plugins, which help and mistyped options never wait for. */
    Spindos spindos() {
        return byPluginJars.computeIfAbsent(
                pluginJars(), jars -> jars.isEmpty() ? Spindos.create() : Spindos.create(PluginPath.loader(jars)));
    }

    List<Path> pluginJars() {
        return PluginPath.jars(pluginPath, terminal);
    }
}
