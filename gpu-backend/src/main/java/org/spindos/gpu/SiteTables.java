package org.spindos.gpu;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.sweeps.internal.Schedule;
import org.spindos.sweeps.internal.Site;

/** A {@link Schedule} as the sweep kernels read it: the arrays of their structs, and the order of the launches. */
final class SiteTables {
    /** A work-item takes chunks one after another up to this much work. */
    private static final long MAX_RUN_WORK = 1 << 12;

    final int[] chunks;
    final int[] sites;
    final int[] bonds;
    final List<Phase> phases = new ArrayList<>();

    /**
     * Chunks for one kernel: either several at once, or a run of them one after another, which spares dense graphs a
     * launch for each of their many colours.
     */
    record Phase(String kernel, int firstChunk, int parts, int runLength, long work) {}

    SiteTables(Schedule schedule, int ghostRow) {
        IntStream.Builder chunkList = IntStream.builder();
        IntStream.Builder siteList = IntStream.builder();
        IntStream.Builder bondList = IntStream.builder();
        int siteCount = 0;
        int bondCount = 0;
        for (List<Site> chunk : schedule.chunks) {
            Site.Kind kind = chunk.get(0).kind();
            boolean larger = kind == Site.Kind.SIX_UNITS || kind == Site.Kind.MEDIUM;
            chunkList
                    .add(siteCount)
                    .add(chunk.size())
                    .add(chunk.get(0).parity())
                    .add(larger ? 1 : 0);
            for (Site site : chunk) {
                int degree = kind.hasUnitWeights() ? (larger ? 6 : 4) : site.weights.length;
                siteList.add(site.index)
                        .add(bondCount)
                        .add(bondCount + degree)
                        .add(kind == Site.Kind.WIDE ? site.shift : site.total);
                for (int k = 0; k < site.weights.length; k++) {
                    bondList.add(site.neighbours[k] == Site.GHOST ? ghostRow : site.neighbours[k])
                            .add(site.weights[k]);
                }
                for (int k = 0; k < degree - site.weights.length; k++) {
                    bondList.add(site.index).add(k % 2 == 0 ? 1 : -1);
                }
                siteCount++;
                bondCount += degree;
            }
        }
        chunks = chunkList.build().toArray();
        sites = siteList.build().toArray();
        bonds = bondList.build().toArray();
        findPhases(schedule);
    }

    private void findPhases(Schedule schedule) {
        int first = 0;
        while (first < schedule.chunks.size()) {
            String kernel = kernel(schedule.chunks.get(first));
            long work = 0;
            int end = first;
            for (;
                    end < schedule.chunks.size()
                            && schedule.colourOf(end) == schedule.colourOf(first)
                            && kernel(schedule.chunks.get(end)).equals(kernel);
                    end++) {
                work = Math.max(
                        work,
                        schedule.chunks.get(end).stream()
                                .mapToLong(SiteTables::work)
                                .sum());
            }
            add(new Phase(kernel, first, end - first, 1, work));
            first = end;
        }
    }

    private void add(Phase phase) {
        int last = phases.size() - 1;
        Phase before = last < 0 ? null : phases.get(last);
        if (before != null
                && before.kernel().equals(phase.kernel())
                && before.parts() == 1
                && phase.parts() == 1
                && before.work() + phase.work() <= MAX_RUN_WORK) {
            phases.set(
                    last,
                    new Phase(
                            phase.kernel(),
                            before.firstChunk(),
                            1,
                            before.runLength() + 1,
                            before.work() + phase.work()));
        } else {
            phases.add(phase);
        }
    }

    private static String kernel(List<Site> chunk) {
        return switch (chunk.get(0).kind()) {
            case FOUR_UNITS, SIX_UNITS -> "sweep_unit";
            case SMALL, MEDIUM -> "sweep_integer";
            case WIDE -> "sweep_wide";
        };
    }

    /** Estimates an update's operations, over those for a few unit bonds. */
    private static long work(Site site) {
        return switch (site.kind()) {
            case FOUR_UNITS, SIX_UNITS -> 1;
            case SMALL, MEDIUM -> 1 + site.weights.length / 4 + site.total / 8;
            case WIDE -> 8 + site.weights.length;
        };
    }
}
