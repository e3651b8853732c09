package org.spindos.gpu;

import java.util.List;
import java.util.stream.IntStream;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Site;

/** The sites with a few unit bonds, as the structs of {@code sweep_unit} and {@code count_costs}. */
final class UnitSites {
    /** The binary digits of a count of broken bonds. */
    static final int DIGITS = 3;

    private UnitSites() {}

    static int[] table(List<Site> sites, int ghostRow) {
        IntStream.Builder table = IntStream.builder();
        for (Site site : sites) {
            table.add(site.index).add(site.weights.length);
            for (int k = 0; k < CountingRules.MAX_COST; k++) {
                table.add(k < site.weights.length ? Links.of(site, k, ghostRow) : site.index);
            }
        }
        return table.build().toArray();
    }

    /** Cuts the table into runs of one degree, and lists each for every d but 0: first site, end, broken bonds and d. */
    static int[] costParts(List<Site> sites, int maxLength) {
        IntStream.Builder parts = IntStream.builder();
        int first = 0;
        for (int end = 1; end <= sites.size(); end++) {
            int degree = sites.get(first).weights.length;
            if (end == sites.size() || end - first == maxLength || sites.get(end).weights.length != degree) {
                for (int broken = 0; broken <= degree; broken++) {
                    if (2 * broken != degree) {
                        parts.add(first).add(end).add(broken).add(degree - 2 * broken);
                    }
                }
                first = end;
            }
        }
        return parts.build().toArray();
    }
}
