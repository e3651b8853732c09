package org.spindos.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spindos.model.InputException;

/** The formats in which instances are read. */
enum InstanceFormat {
    LIST,
    JSON;

    private static final Pattern JSON_START = Pattern.compile("\\s*+[{\\[]");
    private static final Map<String, String> FOREIGN_EXTENSIONS =
            Map.of("qh", "Qubist", "qubist", "Qubist", "qubo", "QUBO", "mtx", "Matrix Market");

    static InstanceFormat named(String name) {
        List<String> names = Stream.of(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("unknown format '" + name + "'; the formats are " + String.join(", ", names));
        }
        return values()[index];
    }

    static InstanceFormat detect(Source source) {
        if (JSON_START.matcher(source.text()).lookingAt()) {
            return JSON;
        }
        // The content of such a file can be a valid plain list, with another meaning.
        String extension = OutputFile.extension(source.path());
        String foreign = FOREIGN_EXTENSIONS.get(extension);
        if (foreign != null) {
            throw source.error("the extension ." + extension + " marks the " + foreign
                    + " format, which is not supported; if this is a plain list of spins, pass --format list");
        }
        return LIST;
    }

    LoadedInstance read(Source source, ReadOptions options) {
        return switch (this) {
            case LIST -> ListReader.read(source, options);
            case JSON -> InstanceJsonReader.read(source, options);
        };
    }
}
