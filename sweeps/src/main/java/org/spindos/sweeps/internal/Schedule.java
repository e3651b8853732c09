package org.spindos.sweeps.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.model.Instance;

/**
 * The order of a sweep: colour class by colour class, each cut into chunks of like sites. A chunk has its own random
 * stream, so the chunks of one class could run in any order, or at once, with the same outcome.
 */
public final class Schedule {
    public static final int CHUNK = 64;

    public final Instance instance;
    public final List<List<Site>> chunks = new ArrayList<>();
    /** The largest total weight among the sites that are not wide. */
    public final int maxNarrow;

    private final int[] colours;

    public Schedule(Instance instance) {
        this.instance = instance;
        List<Site> sites = IntStream.range(0, instance.spins())
                .mapToObj(i -> new Site(instance, i))
                .toList();
        maxNarrow = sites.stream()
                .mapToInt(site -> site.total)
                .filter(w -> w <= Site.MAX_NARROW)
                .max()
                .orElse(0);
        colours = colour(sites);
        Comparator<Site> likeness = Comparator.<Site>comparingInt(site -> colours[site.index])
                .thenComparing(Site::kind)
                .thenComparingInt(Site::parity);
        // Neighbours in a chunk have similar weights, so that they need the same few probabilities.
        Comparator<Site> order = likeness.thenComparingInt(site -> Math.min(site.total, Site.MAX_NARROW));
        List<Site> chunk = new ArrayList<>();
        for (Site site : sites.stream().sorted(order).toList()) {
            if (chunk.size() == CHUNK || (!chunk.isEmpty() && likeness.compare(chunk.get(0), site) != 0)) {
                chunks.add(chunk);
                chunk = new ArrayList<>();
            }
            chunk.add(site);
        }
        chunks.add(chunk);
    }

    /** Returns a chunk's colour class. No two sites of one class are neighbours. */
    public int colourOf(int chunk) {
        return colours[chunks.get(chunk).get(0).index];
    }

    /** Colours greedily in breadth-first order, which needs two colours for any bipartite graph. */
    private static int[] colour(List<Site> sites) {
        int[] colours = new int[sites.size()];
        Arrays.fill(colours, -1);
        BitSet reached = new BitSet();
        Deque<Site> queue = new ArrayDeque<>();
        for (int root = 0; root < colours.length; root = reached.nextClearBit(root)) {
            reached.set(root);
            queue.add(sites.get(root));
            while (!queue.isEmpty()) {
                Site site = queue.remove();
                BitSet taken = new BitSet();
                for (int j : site.neighbours) {
                    if (j != Site.GHOST && colours[j] >= 0) {
                        taken.set(colours[j]);
                    } else if (j != Site.GHOST && !reached.get(j)) {
                        reached.set(j);
                        queue.add(sites.get(j));
                    }
                }
                colours[site.index] = taken.nextClearBit(0);
            }
        }
        return colours;
    }
}
