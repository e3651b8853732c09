package org.spindos.cli.summary;

import java.util.LinkedHashMap;
import java.util.Map;
import org.spindos.model.Measurement;

/** The members of a JSON object, or the cells of a row, in the order in which they are added. */
final class Fields {
    private final Map<String, Object> members = new LinkedHashMap<>();

    Fields add(String name, Object value) {
        members.put(name, value);
        return this;
    }

    /** Adds the value under the name, and the error under the name with "Error" appended. */
    Fields addMeasured(String name, Measurement figure) {
        return add(name, figure.value()).add(name + "Error", figure.error());
    }

    Map<String, Object> toMap() {
        return members;
    }
}
