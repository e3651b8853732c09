package org.spindos.gpu;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.sweeps.internal.Block;
import org.spindos.sweeps.internal.Site;

/**
 * The sites that have more than a few unit bonds, or a step's blocks, as the structs of the kernels. One kernel takes
 * them all, so that a colour class never needs more than two launches.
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
    /** For the integer kernel alone: for each site and power, the number of its links and then the links. */
    final int[] links;

    /** For blocks alone: the inner row of each bond, and of each link; where each block's spins start; those spins. */
    final List<int[]> blockTables;

    private WeightedSites(List<Site> all, List<Block> blocks, int ghostRow) {
        heaviest = all.stream().mapToLong(site -> site.total).max().orElse(0);
        kind = Links.digits(heaviest) <= MAX_DIGITS ? Phase.Kind.INTEGER : Phase.Kind.REAL;
        IntStream.Builder siteList = IntStream.builder();
        IntStream.Builder bondList = IntStream.builder();
        LongStream.Builder sizeList = LongStream.builder();
        IntStream.Builder linkList = IntStream.builder();
        IntStream.Builder linkRows = IntStream.builder();
        int bondCount = 0;
        int linkCount = 0;
        for (int place = 0; place < all.size(); place++) {
            Site site = all.get(place);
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
                int[] present = bondsWith(site, power);
                // A bond from a row to itself never breaks.
                int spare = blocks.isEmpty() ? site.index : ghostRow;
                int length = padded(present.length);
                linkList.add(length);
                linkCount += 1 + length;
                addPadded(linkList, present, k -> Links.of(site, k, ghostRow), spare);
                if (!blocks.isEmpty()) {
                    int[] inner = blocks.get(place).inner;
                    addPadded(linkRows.add(length), present, k -> inner[k], spare);
                }
            }
        }
        sites = siteList.build().toArray();
        bonds = bondList.build().toArray();
        exactSizes = sizeList.build().toArray();
        links = linkList.build().toArray();
        blockTables = blocks.isEmpty()
                ? List.of()
                : blockTables(blocks, linkRows.build().toArray());
    }

    static WeightedSites ofSpins(List<Site> sites, int ghostRow) {
        return new WeightedSites(sites, List.of(), ghostRow);
    }

    static WeightedSites ofBlocks(List<Block> blocks, int ghostRow) {
        return new WeightedSites(blocks.stream().map(block -> block.site).toList(), blocks, ghostRow);
    }

    private static List<int[]> blockTables(List<Block> blocks, int[] linkRows) {
        int[] starts = new int[blocks.size() + 1];
        for (int place = 0; place < blocks.size(); place++) {
            starts[place + 1] = starts[place] + blocks.get(place).spins.length;
        }
        return List.of(
                blocks.stream()
                        .flatMapToInt(block -> Arrays.stream(block.inner))
                        .toArray(),
                linkRows,
                starts,
                blocks.stream()
                        .flatMapToInt(block -> Arrays.stream(block.spins))
                        .toArray());
    }

    private static int powers(Site site) {
        return Links.digits(Arrays.stream(site.weights).map(Math::abs).max().orElse(0));
    }

    private static int[] bondsWith(Site site, int power) {
        return IntStream.range(0, site.weights.length)
                .filter(k -> Links.has(site.weights[k], power))
                .toArray();
    }

    private static int padded(int count) {
        return (count + BATCH - 1) / BATCH * BATCH;
    }

    private static void addPadded(IntStream.Builder list, int[] bonds, IntUnaryOperator entry, int spare) {
        for (int k = 0; k < padded(bonds.length); k++) {
            list.add(k < bonds.length ? entry.applyAsInt(bonds[k]) : spare);
        }
    }
}
