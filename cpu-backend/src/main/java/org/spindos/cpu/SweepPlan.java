package org.spindos.cpu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spindos.sweeps.internal.Site;

/** A schedule cut into batches, each for the cheapest loop that its weights allow. All threads share it. */
final class SweepPlan {
    /** Up to this total weight a table of all thresholds is small. */
    private static final int SPARSE_NARROW = 61;
    /** Up to this one it still pays, if there are so many bonds that an undecided lane is dear. */
    private static final int DENSE_NARROW = 255;
    /** Keeps the rows of a batch's adders in the first cache. */
    private static final int MAX_INPUTS = 256;

    private static final int DIGITS_PER_REFINEMENT = 4;
    private static final int MAX_EXTRA_DIGITS = 12;

    final List<SiteShape> shapes = new ArrayList<>();
    /** In the order of a whole sweep. */
    final Batch[] batches;

    final List<List<Batch>> byClass = new ArrayList<>();
    /** The rows that the sites and their neighbours take. */
    final int rows;
    /** Whether any batch reads the complements of the spins. */
    final boolean hasSums;

    final int arenaLength;
    private final List<List<Site>> schedule;
    private final int extraDigits;
    private @Nullable SweepPlan finer;

    SweepPlan(List<List<Site>> schedule, int rows) {
        this(schedule, rows, 0);
    }

    private SweepPlan(List<List<Site>> schedule, int rows, int extraDigits) {
        this.rows = rows;
        this.schedule = schedule;
        this.extraDigits = extraDigits;
        List<Map<Integer, List<Rounding>>> classes = new ArrayList<>();
        for (List<Site> sites : schedule) {
            Map<Integer, List<Rounding>> byShape = new TreeMap<>();
            for (Site site : sites) {
                Rounding rounding = new Rounding(site, extraDigits);
                byShape.computeIfAbsent(include(shapeOf(rounding)), shape -> new ArrayList<>())
                        .add(rounding);
            }
            classes.add(byShape);
        }
        for (Map<Integer, List<Rounding>> byShape : classes) {
            List<Batch> own = new ArrayList<>();
            byShape.forEach((shape, sites) -> cut(shape, sites, own));
            byClass.add(own);
        }
        batches = inWavefront(byClass.stream().flatMap(List::stream).toList(), rows);
        int end = 0;
        for (Batch batch : batches) {
            end = batch instanceof SumBatch sums ? Math.max(end, sums.end) : end;
        }
        hasSums = end > 0;
        arenaLength = hasSums ? end : Arena.SPINS + Arena.toComplement(rows);
    }

    /** Returns a plan that rounds the weights less, or this one if that would not help. */
    synchronized SweepPlan finer() {
        if (finer == null) {
            boolean helps = extraDigits < MAX_EXTRA_DIGITS && shapes.stream().anyMatch(shape -> shape.error() > 0);
            finer = helps ? new SweepPlan(schedule, rows, extraDigits + DIGITS_PER_REFINEMENT) : this;
        }
        return finer;
    }

    /** Moves each batch up to just after the last that it waits for, so that a sweep passes through memory only once. */
    private static Batch[] inWavefront(List<Batch> byColour, int spins) {
        int[] times = new int[spins];
        for (Batch batch : byColour) {
            int time = batch.sites[0].index;
            for (Site site : batch.sites) {
                for (int neighbour : site.neighbours) {
                    time = neighbour == Site.GHOST ? time : Math.max(time, times[neighbour]);
                }
            }
            for (Site site : batch.sites) {
                times[site.index] = time;
            }
        }
        // The sort is stable, so batches of one time keep the order of their colours.
        return byColour.stream()
                .sorted(Comparator.comparingInt(batch -> times[batch.sites[0].index]))
                .toArray(Batch[]::new);
    }

    private static SiteShape shapeOf(Rounding rounding) {
        Site site = rounding.site;
        int total = rounding.total;
        if (site.hasFewUnitBonds()) {
            int padded = (total <= 4 ? 4 : 6) - (total & 1);
            return new SiteShape(
                    total <= 4 ? SiteShape.Kind.FOUR_UNITS : SiteShape.Kind.SIX_UNITS, 3, padded, padded, 0, 0);
        }
        int digits = Integer.SIZE - Integer.numberOfLeadingZeros((total | 1) + 2);
        boolean narrow = site.total <= Math.max(SPARSE_NARROW, Math.min(DENSE_NARROW, 8L * site.weights.length));
        return new SiteShape(
                narrow ? SiteShape.Kind.NARROW : SiteShape.Kind.WIDE,
                digits,
                (1 << digits) - 2 + (total & 1),
                total,
                rounding.shift,
                rounding.error);
    }

    /** Returns the index of the shape that serves a site, after widening it. Every shape costs tables at every step. */
    private int include(SiteShape own) {
        for (int index = 0; index < shapes.size(); index++) {
            SiteShape known = shapes.get(index);
            if (known.kind() == own.kind()
                    && known.shift() == own.shift()
                    && (known.offset() & 1) == (own.offset() & 1)
                    && (known.digits() == own.digits() || own.kind() == SiteShape.Kind.WIDE)) {
                shapes.set(
                        index,
                        new SiteShape(
                                own.kind(),
                                Math.max(known.digits(), own.digits()),
                                Math.max(known.offset(), own.offset()),
                                Math.max(known.reach(), own.reach()),
                                own.shift(),
                                Math.max(known.error(), own.error())));
                return index;
            }
        }
        shapes.add(own);
        return shapes.size() - 1;
    }

    private void cut(int shapeIndex, List<Rounding> sites, List<Batch> into) {
        SiteShape shape = shapes.get(shapeIndex);
        for (int next = 0; next < sites.size(); ) {
            List<Site> members = new ArrayList<>();
            AdderNetwork network = new AdderNetwork(shape.digits(), rows);
            while (next < sites.size() && members.size() < Batch.capacity(shape) && network.inputs() < MAX_INPUTS) {
                Rounding rounding = sites.get(next++);
                members.add(rounding.site);
                if (!shape.hasUnitWeights()) {
                    network.add(rounding.site, rounding.weights);
                }
            }
            into.add(
                    shape.hasUnitWeights()
                            ? new UnitBatch(shape, shapeIndex, members)
                            : new SumBatch(shape, shapeIndex, members, network));
        }
    }
}
