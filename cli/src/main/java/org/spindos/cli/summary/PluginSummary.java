package org.spindos.cli.summary;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spindos.api.Parameter;
import org.spindos.api.Plugin;
import org.spindos.api.Plugins;
import org.spindos.api.SweepBackend;
import org.spindos.formats.internal.TableFiles;
import org.spindos.runtime.Spindos;

/** Lists the installed plugins, for the terminal and for a file. */
public final class PluginSummary {
    private PluginSummary() {}

    public static String text(Spindos spindos) {
        return String.join(
                "\n",
                list("Samplers (sample --method NAME)", spindos.samplers()),
                list("Exact solvers (exact --method NAME)", spindos.solvers()),
                list("Generators (generate NAME)", spindos.generators()),
                list("Back ends (sample --backend NAME)", spindos.backends()));
    }

    public static void write(Spindos spindos, Path file) {
        TableFiles.write(file, "spindos-plugins", Map.of(), rows -> {
            spindos.samplers().all().forEach(plugin -> rows.accept(row("sampler", plugin)));
            spindos.solvers().all().forEach(plugin -> rows.accept(row("solver", plugin)));
            spindos.generators().all().forEach(plugin -> rows.accept(row("generator", plugin)));
            spindos.backends().all().forEach(plugin -> rows.accept(row("backend", plugin)));
        });
    }

    private static String list(String heading, Plugins<?> plugins) {
        List<String> lines = new ArrayList<>(List.of(heading));
        if (plugins.all().isEmpty()) {
            lines.add("  none");
        }
        for (Plugin plugin : plugins.all()) {
            lines.add("  %-16s %s".formatted(plugin.name(), plugin.description()));
            if (plugin instanceof SweepBackend backend) {
                backend.whyUnavailable().ifPresent(reason -> lines.add("      unavailable: " + reason));
                List<String> devices = backend.devices();
                for (int number = 0; number < devices.size(); number++) {
                    lines.add("      --device " + number + "  " + devices.get(number));
                }
            }
            for (Parameter<?> parameter : plugin.parameters()) {
                lines.add("      -p " + parameter.name() + "=" + parameter.defaultText() + "  (" + parameter.accepted()
                        + ")");
                lines.add("          " + parameter.description());
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static Map<String, Object> row(String kind, Plugin plugin) {
        Fields row = new Fields()
                .add("kind", kind)
                .add("name", plugin.name())
                .add("description", plugin.description())
                .add(
                        "parameters",
                        plugin.parameters().stream().map(PluginSummary::fields).toList());
        if (plugin instanceof SweepBackend backend) {
            row.add("devices", backend.devices());
            backend.whyUnavailable().ifPresent(reason -> row.add("unavailable", reason));
        }
        return row.toMap();
    }

    private static Map<String, Object> fields(Parameter<?> parameter) {
        return new Fields()
                .add("name", parameter.name())
                .add("default", parameter.defaultText())
                .add("accepted", parameter.accepted())
                .add("description", parameter.description())
                .toMap();
    }
}
