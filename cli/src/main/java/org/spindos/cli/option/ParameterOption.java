package org.spindos.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spindos.model.InputException;
import picocli.CommandLine.Option;

/** The settings for a plugin, which the plugin's own declarations check. */
public final class ParameterOption {
    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "KEY=VALUE",
            description = "Set a parameter; 'spindos plugins' lists them.")
    List<String> pairs = new ArrayList<>();

    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InputException("-p takes KEY=VALUE, not '" + pair + "'");
            }
            String key = pair.substring(0, equals).strip();
            if (settings.put(key, pair.substring(equals + 1).strip()) != null) {
                throw new InputException("parameter '" + key + "' is given twice");
            }
        }
        return settings;
    }
}
