package org.spindos.gpu;

import java.util.ArrayList;
import java.util.List;
import org.spindos.sweeps.internal.Site;

/**
 * Consecutive sites of one table that one launch can update.
 *
 * @param isSerial whether a work-item takes them all in turn, which spares a dense graph a launch for each of its many
 *     colours; if not, they have one colour
 * @param work what the costliest of them takes for one word, in updates of a site with a few unit bonds
 */
record Phase(Kind kind, int firstSite, int endSite, boolean isSerial, long work) {
    /** A launch takes about as long as a site's bonds do, if this many work-items share them. */
    private static final int BONDS_PER_SERIAL_SITE = 16;

    /** The kernels that can update a site. */
    enum Kind {
        UNIT,
        INTEGER,
        REAL;

        long work(Site site) {
            return switch (this) {
                case UNIT -> 1;
                case INTEGER -> 4 + Links.count(site.weights) / 4;
                case REAL -> 8 + 2L * site.weights.length;
            };
        }
    }

    /** Cuts a sweep into phases. Unit sites have one table and the others another, each in the order of the classes. */
    static List<Phase> of(List<List<Site>> unit, List<List<Site>> weighted, Kind weightedKind, int sweptSites) {
        List<Phase> phases = new ArrayList<>();
        int unitCount = 0;
        int weightedCount = 0;
        for (int colour = 0; colour < unit.size(); colour++) {
            append(phases, Kind.UNIT, unit.get(colour), unitCount, sweptSites);
            append(phases, weightedKind, weighted.get(colour), weightedCount, sweptSites);
            unitCount += unit.get(colour).size();
            weightedCount += weighted.get(colour).size();
        }
        return phases;
    }

    int size() {
        return endSite - firstSite;
    }

    private static void append(List<Phase> phases, Kind kind, List<Site> sites, int first, int sweptSites) {
        if (sites.isEmpty()) {
            return;
        }
        int degree = sites.stream().mapToInt(site -> site.weights.length).min().orElseThrow();
        long work = sites.stream().mapToLong(kind::work).max().orElseThrow();
        boolean isSerial = sites.size() <= Math.max(sweptSites, degree / BONDS_PER_SERIAL_SITE);
        int end = first + sites.size();
        int last = phases.size() - 1;
        if (isSerial && last >= 0 && phases.get(last).isSerial && phases.get(last).kind == kind) {
            Phase before = phases.get(last);
            phases.set(last, new Phase(kind, before.firstSite, end, true, Math.max(before.work, work)));
        } else {
            phases.add(new Phase(kind, first, end, isSerial, work));
        }
    }
}
