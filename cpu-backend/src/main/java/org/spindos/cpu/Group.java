package org.spindos.cpu;

import java.util.Arrays;
import java.util.List;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Site;

/** Up to {@link Odds#GROUP} sites of one chunk, laid out for the vector loops. */
final class Group {
    final Site.Kind kind;
    final int parity;
    final int size;
    /** The number of values that |d| / 2 can take. */
    final int classes;
    /** The longs from one slot of {@link Arena#ACCEPT} to the next. */
    final int stride;

    final Site[] sites;
    /** The row of each site. */
    final int[] rows;
    /** Where each site's bonds start in the arrays below, and where the last site's end. */
    final int[] starts;
    /** The row of each bond's other spin. */
    final int[] neighbours;

    final int[] weights;
    /** All ones for a negative weight. */
    final long[] signs;
    /** For each site, the weight that is broken when all spins agree, less half of the total, rounded up. */
    final int[] excess;

    Group(List<Site> members) {
        sites = members.toArray(Site[]::new);
        kind = sites[0].kind();
        parity = sites[0].parity();
        size = sites.length;
        classes = members.stream()
                                .mapToInt(site -> Math.min(site.total, Site.MAX_NARROW))
                                .max()
                                .orElseThrow()
                        / 2
                + 1;
        stride = Math.max(4, classes) * Arena.WORDS;
        rows = members.stream().mapToInt(site -> Arena.row(site.index)).toArray();
        excess = members.stream()
                .mapToInt(site ->
                        Arrays.stream(site.weights).map(w -> Math.max(0, -w)).sum() - (site.total + 1) / 2)
                .toArray();
        starts = new int[size + 1];
        for (int s = 0; s < size; s++) {
            starts[s + 1] = starts[s] + bonds(sites[s]);
        }
        neighbours = new int[starts[size]];
        weights = new int[starts[size]];
        for (int s = 0; s < size; s++) {
            Site site = sites[s];
            for (int k = 0; k < bonds(site); k++) {
                int padding = k - site.weights.length;
                // Padding is bonds to the site itself, by turns satisfied and broken, so that pairs cancel.
                neighbours[starts[s] + k] = padding < 0 ? Arena.row(site.neighbours[k]) : rows[s];
                weights[starts[s] + k] = padding < 0 ? site.weights[k] : 1 - 2 * (padding & 1);
            }
        }
        signs = Arrays.stream(weights).mapToLong(weight -> weight >> 31).toArray();
    }

    private int bonds(Site site) {
        return switch (kind) {
            case FOUR_UNITS -> 4;
            case SIX_UNITS -> 6;
            default -> site.weights.length;
        };
    }
}
