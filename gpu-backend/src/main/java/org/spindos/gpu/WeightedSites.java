package org.spindos.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.sweeps.internal.Site;

/**
 * The sites that have more than a few unit bonds, as the structs of the kernels. One kernel takes them all, so that a
 * colour class never needs more than two launches.
 */
final class WeightedSites {
    /** The binary digits of the sums that kernels keep in registers for all lanes of a word. */
    static final int MAX_DIGITS = 12;

    /** Twice a sum of this many digits fits an int. */
    private static final int CUT_DIGITS = 30;
    /** The integer kernel adds this many links at once. */
    private static final int BATCH = 4;

    final Phase.Kind kind;
    /** The largest total weight of a site. */
    final long heaviest;

    final int[] sites;
    /** For each bond its link and its size, cut by the site's shift. */
    final int[] bonds;

    final long[] exactSizes;
    /** For the integer kernel alone. */
    final int[] links;

    WeightedSites(List<Site> all, int ghostRow) {
        heaviest = all.stream().mapToLong(site -> site.total).max().orElse(0);
        kind = Links.digits(heaviest) <= MAX_DIGITS ? Phase.Kind.INTEGER : Phase.Kind.REAL;
        IntStream.Builder siteList = IntStream.builder();
        IntStream.Builder bondList = IntStream.builder();
        LongStream.Builder sizeList = LongStream.builder();
        IntStream.Builder linkList = IntStream.builder();
        int bondCount = 0;
        int linkCount = 0;
        for (Site site : all) {
            int shift = Math.max(0, Links.digits(site.total) - CUT_DIGITS);
            int total = 0;
            for (int k = 0; k < site.weights.length; k++) {
                int size = (int) (Math.abs(site.weights[k]) >> shift);
                bondList.add(Links.of(site, k, ghostRow)).add(size);
                sizeList.add(Math.abs(site.weights[k]));
                total += size;
            }
            int powers = kind == Phase.Kind.INTEGER ? powers(site) : 0;
            siteList.add(site.index).add(bondCount).add(bondCount + site.weights.length);
            siteList.add(total).add(shift).add(linkCount).add(powers);
            bondCount += site.weights.length;
            for (int power = powers - 1; power >= 0; power--) {
                linkCount += addLinks(linkList, site, power, ghostRow);
            }
        }
        sites = siteList.build().toArray();
        bonds = bondList.build().toArray();
        exactSizes = sizeList.build().toArray();
        links = linkList.build().toArray();
    }

    private static int powers(Site site) {
        return Links.digits(Arrays.stream(site.weights).map(Math::abs).max().orElse(0));
    }

    /** Lists the number of a power's links and then the links, and returns how many ints that makes. */
    private static int addLinks(IntStream.Builder list, Site site, int power, int ghostRow) {
        int[] present = IntStream.range(0, site.weights.length)
                .filter(k -> Links.has(site.weights[k], power))
                .toArray();
        int padded = (present.length + BATCH - 1) / BATCH * BATCH;
        list.add(padded);
        for (int k = 0; k < padded; k++) {
            // A bond from a site to itself never breaks.
            list.add(k < present.length ? Links.of(site, present[k], ghostRow) : site.index);
        }
        return 1 + padded;
    }
}
