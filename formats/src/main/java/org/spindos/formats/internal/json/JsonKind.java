package org.spindos.formats.internal.json;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.spindos.formats.internal.text.Source;

/** Our JSON documents, each of which names its format and version. */
public enum JsonKind {
    INSTANCE("spindos-instance", "an instance"),
    RESULT("spindos-result", "a result"),
    OBSERVABLES("spindos-observables", "observables");

    private static final int VERSION = 1;

    /** Members that identify other people's formats. */
    private static final Map<String, String> FOREIGN = Map.of(
            "variable_domain",
            "a bqpjson file",
            "linear_biases",
            "a dimod model",
            "variable_labels",
            "a dimod file of another kind or of an old schema",
            "links",
            "a graph of networkx; save it with write_weighted_edgelist",
            "sample_data",
            "a dimod sample set, as draw and lowest write too, for the command boltzmann");

    private final String format;
    private final String noun;

    JsonKind(String format, String noun) {
        this.format = format;
        this.noun = noun;
    }

    public String format() {
        return format;
    }

    /** Returns the text with which a document starts. */
    public String opening() {
        return "{\n  \"format\": \"" + format + "\",\n  \"version\": " + VERSION;
    }

    /** Checks the format and the version before all else, wherever in the document they stand. */
    public void check(Source source) {
        if (!source.isJson()) {
            throw source.error("expected " + noun + " as a JSON object with \"format\": \"" + format + "\"");
        }
        Optional<String> fault = JsonInput.parse(source, this::fault);
        if (fault.isPresent()) {
            throw source.error(fault.get());
        }
    }

    private Optional<String> fault(JsonInput in) throws IOException {
        boolean named = false;
        BigDecimal version = null;
        String foreign = null;
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (name.equals("format")) {
                String found = in.string();
                if (!found.equals(format)) {
                    return Optional.of(
                            "expected " + noun + " (" + format + "), but the format is " + Source.quote(found));
                }
                named = true;
            } else if (name.equals("version") && in.token().isNumeric()) {
                version = in.decimal();
            } else {
                // A sample set has labels too, but only it has samples.
                foreign = foreign == null || name.equals("sample_data") ? FOREIGN.get(name) : foreign;
                in.skip();
            }
            if (named && version != null) {
                return versionFault(version);
            }
        }
        if (named) {
            return Optional.of("\"version\" is missing or not a number; it should be " + VERSION);
        }
        return Optional.of((foreign == null ? "" : "this is " + foreign + "; ") + "expected " + noun
                + " with \"format\": \"" + format + "\"");
    }

    private static Optional<String> versionFault(BigDecimal version) {
        int order = version.compareTo(BigDecimal.valueOf(VERSION));
        return order == 0
                ? Optional.empty()
                : Optional.of("the file has version " + version + ", but only version " + VERSION + " is known"
                        + (order > 0 ? "; it needs a newer spindos" : ""));
    }
}
