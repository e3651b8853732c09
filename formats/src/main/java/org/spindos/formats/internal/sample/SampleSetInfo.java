package org.spindos.formats.internal.sample;

import java.util.LinkedHashMap;
import java.util.Map;
import org.spindos.api.Draws;
import org.spindos.api.LowestStates;
import org.spindos.api.Provenance;
import org.spindos.formats.internal.ProvenanceMembers;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Measurement;

/** What a sample set's {@code info} says about its states. */
public final class SampleSetInfo {
    private static final int VERSION = 1;

    private SampleSetInfo() {}

    public static Map<String, Object> of(Draws draws, Instance instance) {
        Map<String, Object> info = opening("spindos-draws", draws.provenance(), instance);
        info.put("beta", draws.beta());
        info.put("lnZ", draws.lnZ().map(Measurement::value).orElse(Double.NaN));
        info.put("lnZError", draws.lnZ().map(Measurement::error).orElse(Double.NaN));
        info.put("independent", draws.independent());
        info.put("trusted", draws.trusted());
        return info;
    }

    public static Map<String, Object> of(LowestStates lowest, Instance instance) {
        Map<String, Object> info = opening("spindos-lowest", lowest.provenance(), instance);
        info.put(
                "trusted",
                lowest.levels().stream().allMatch(found -> found.level().trusted()));
        info.put("levels", lowest.levels().stream().map(SampleSetInfo::level).toList());
        return info;
    }

    private static Map<String, Object> opening(String format, Provenance provenance, Instance instance) {
        Map<String, Object> info = new LinkedHashMap<>();
        info.put("format", format);
        info.put("version", VERSION);
        info.putAll(ProvenanceMembers.of(provenance, instance));
        return info;
    }

    private static Map<String, Object> level(LowestStates.AtLevel found) {
        Level level = found.level();
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("energy", level.energy());
        level.count().ifPresent(count -> members.put("count", count.toString()));
        members.put("lnCount", level.lnCount());
        members.put("error", level.error());
        members.put("trusted", level.trusted());
        members.put("listed", found.states().size());
        members.put("missing", found.missing());
        return members;
    }
}
