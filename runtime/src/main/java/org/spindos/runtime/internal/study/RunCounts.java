package org.spindos.runtime.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** How many of a study's runs have a result, have failed, or have neither yet. */
final class RunCounts {
    long done;
    long failed;
    long missing;

    /** Counts a run, and returns the start of its row in a table of runs, unless it is missing. */
    Optional<Map<String, Object>> add(WantedResult run, boolean hasResult, boolean hasFailed) {
        if (!hasResult && !hasFailed) {
            missing++;
            return Optional.empty();
        }
        done += hasResult ? 1 : 0;
        failed += hasResult ? 0 : 1;
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("instance", run.instance().name());
        row.put("method", run.method().orElseThrow().label());
        row.put("seed", run.seed());
        row.put("status", hasResult ? "done" : "failed");
        return Optional.of(row);
    }
}
