package org.spindos.sweeps.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.spindos.model.Instance;

/**
 * The order of a sweep: colour class by colour class. No two sites of a class are neighbours, and each has its own
 * random draw, so they may be updated in any order, or at once, with the same outcome.
 */
public final class SweepOrder {
    public final Instance instance;
    public final List<List<Site>> classes = new ArrayList<>();

    public SweepOrder(Instance instance) {
        this.instance = instance;
        Site[] sites = new Site[instance.spins()];
        Arrays.setAll(sites, i -> new Site(instance, i));
        int[] colours = colour(sites);
        for (Site site : sites) {
            while (classes.size() <= colours[site.index]) {
                classes.add(new ArrayList<>());
            }
            classes.get(colours[site.index]).add(site);
        }
    }

    /** Colours greedily in breadth-first order, which needs two colours for any bipartite graph. */
    private static int[] colour(Site[] sites) {
        int[] colours = new int[sites.length];
        Arrays.fill(colours, -1);
        BitSet reached = new BitSet();
        Deque<Site> queue = new ArrayDeque<>();
        for (int root = 0; root < colours.length; root = reached.nextClearBit(root)) {
            reached.set(root);
            queue.add(sites[root]);
            while (!queue.isEmpty()) {
                Site site = queue.remove();
                BitSet taken = new BitSet();
                for (int j : site.neighbours) {
                    if (j != Site.GHOST && colours[j] >= 0) {
                        taken.set(colours[j]);
                    } else if (j != Site.GHOST && !reached.get(j)) {
                        reached.set(j);
                        queue.add(sites[j]);
                    }
                }
                colours[site.index] = taken.nextClearBit(0);
            }
        }
        return colours;
    }
}
