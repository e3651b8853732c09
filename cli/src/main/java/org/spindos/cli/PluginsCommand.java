package org.spindos.cli;

import java.io.PrintWriter;
import java.util.List;
import org.spindos.api.Parameter;
import org.spindos.api.Plugin;
import org.spindos.api.Plugins;
import org.spindos.api.SweepBackend;
import org.spindos.runtime.Spindos;
import picocli.CommandLine.Command;

/** Lists what is installed. */
@Command(
        name = "plugins",
        description = "List the methods, generators and back ends, with their parameters.",
        footerHeading = "%nExample:%n",
        footer = "  spindos plugins")
final class PluginsCommand implements Runnable {
    private final Session session;

    PluginsCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        Spindos spindos = session.spindos();
        list("Samplers (sample --method NAME)", spindos.samplers());
        list("\nExact solvers (exact --method NAME)", spindos.solvers());
        list("\nGenerators (generate NAME)", spindos.generators());
        list("\nBack ends (sample --backend NAME)", spindos.backends());
    }

    private void list(String heading, Plugins<?> plugins) {
        PrintWriter out = session.terminal().out();
        out.println(heading);
        if (plugins.all().isEmpty()) {
            out.println("  none");
        }
        for (Plugin plugin : plugins.all()) {
            out.printf("  %-16s %s%n", plugin.name(), plugin.description());
            if (plugin instanceof SweepBackend backend) {
                backend.whyUnavailable().ifPresent(reason -> out.println("      unavailable: " + reason));
                List<String> devices = backend.devices();
                for (int number = 0; number < devices.size(); number++) {
                    out.println("      --device " + number + "  " + devices.get(number));
                }
            }
            for (Parameter<?> parameter : plugin.parameters()) {
                out.println("      -p " + parameter.name() + "=" + parameter.defaultText() + "  ("
                        + parameter.accepted() + ")");
                out.println("          " + parameter.description());
            }
        }
    }
}
