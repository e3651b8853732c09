package org.spindos.formats.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.spindos.api.Provenance;
import org.spindos.model.Instance;

/** The JSON members that say how states or averages were found, and for which instance. */
public final class ProvenanceMembers {
    private ProvenanceMembers() {}

    /** Returns them in order, in a map that takes more. */
    public static Map<String, Object> of(Provenance provenance, Instance instance) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("method", provenance.method());
        members.put("description", provenance.description());
        members.put(
                "instance", new TreeMap<>(Map.of("spins", instance.spins(), "fingerprint", instance.fingerprint())));
        members.put("seed", provenance.seed());
        members.put("flips", provenance.flips());
        members.put("seconds", provenance.seconds());
        members.put("warnings", provenance.warnings());
        return members;
    }
}
