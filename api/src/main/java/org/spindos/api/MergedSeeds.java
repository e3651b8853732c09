package org.spindos.api;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spindos.model.Table;

/** The seeds of a merged result, which carry its tables: a further component would break programs' record patterns. */
final class MergedSeeds extends AbstractList<Long> {
    final Map<String, Table> diagnostics;
    private final List<Long> seeds;

    MergedSeeds(List<Long> seeds, Map<String, Table> diagnostics) {
        this.seeds = List.copyOf(seeds);
        this.diagnostics = Collections.unmodifiableMap(new TreeMap<>(diagnostics));
    }

    @Override
    public Long get(int index) {
        return seeds.get(index);
    }

    @Override
    public int size() {
        return seeds.size();
    }
}
