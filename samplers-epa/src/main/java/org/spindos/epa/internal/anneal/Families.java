package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.spindos.api.Execution;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.histogram.Jackknife;

/**
 * Divides the population into independent families, and those into jackknife blocks.
 *
 * <p>A family is the descendants of one replica of the founding generation, and stays in its block. Resampling lets
 * families die out even where one sweep forgets everything, so a large system would run out of them. Once they get few,
 * a later generation therefore becomes the founding one, provided that those who cease to count as relatives no longer
 * resemble each other. Blocks are also the units of parallel work.
 */
final class Families {
    private static final int BLOCKS = Jackknife.BLOCKS;

    /** Below this effective number, blocks grow uneven. */
    private static final double FEW = 128;

    /** With fewer there are too few pairs to compare. */
    private static final double TOO_FEW = 8;

    /** After a comparison has failed, the next waits until this share of the families is left. */
    private static final double RETRY = 0.85;

    /** The most that a replica's correlations with all its former relatives may add up to. */
    private static final double MAX_NEGLECTED = 0.1;

    /** Even a few former relatives may hardly resemble each other. */
    private static final double MIN_RELATIVES = 5;

    /** The share of the energy's variance that may persist over the lag. */
    private static final double MAX_PERSISTING = 0.03;

    /** Ancestry is followed for at least this many generations. */
    private static final int MIN_LAG = 8;

    /** What systematic rounding adds to the size of families, as measured where every sweep forgets all. */
    private static final double ROUNDING = 1.2;

    private final Genealogy tree;
    private final Resampler resampler;
    private int[] blockEnds;
    private int founding;
    private double nextComparison = FEW;

    private Families(Genealogy tree, int[] blockEnds, Execution execution) {
        this.tree = tree;
        this.blockEnds = blockEnds;
        resampler = new Resampler(execution);
    }

    /** Makes each replica the founder of a family. */
    Families(int size, Execution execution) {
        this(new Genealogy(size, execution), new int[BLOCKS], execution);
        cutBlocks(size);
    }

    static Families read(DataInput in, int version, Execution execution) throws IOException {
        int[] ends = CheckpointData.readInts(in);
        if (version == 1) {
            return new Families(Genealogy.readFamilyEnds(in, ends, execution), ends, execution);
        }
        Families families = new Families(Genealogy.read(in, execution), ends, execution);
        families.founding = in.readInt();
        families.nextComparison = in.readDouble();
        return families;
    }

    void write(DataOutput out) throws IOException {
        CheckpointData.write(out, blockEnds);
        tree.write(out);
        out.writeInt(founding);
        out.writeDouble(nextComparison);
    }

    int start(int block) {
        return block == 0 ? 0 : blockEnds[block - 1];
    }

    int end(int block) {
        return blockEnds[block];
    }

    int[] blockEnds() {
        return blockEnds.clone();
    }

    /** Returns the effective numbers of families. */
    FamilyCount count() {
        double original = tree.families(0);
        return new FamilyCount(original, founding == 0 ? original : tree.families(founding));
    }

    /** Returns the parent of each new replica; see {@link Resampler#draw}. */
    int[] resample(long[] energies, LongUnaryOperator copies, long key, boolean systematic) {
        Resampler.Offspring offspring = resampler.draw(energies, blockEnds, copies, key, systematic);
        blockEnds = offspring.ends();
        tree.descend(offspring.parents(), blockEnds);
        return offspring.parents();
    }

    /**
     * Doubles the number of families if they have become few, and distant relatives have forgotten their ancestor.
     *
     * @param present the effective number of independent families
     * @param stride a step in beta times the standard deviation of the energy
     * @param comparison compares each of some replicas with the one before it
     */
    void renew(double present, double stride, Function<int[], Resemblance> comparison) {
        if (present >= nextComparison || present < TOO_FEW) {
            return;
        }
        int size = end(BLOCKS - 1);
        int later = tree.earliestWith(2 * present);
        nextComparison = RETRY * present;
        double lag = tree.generation() - later;
        double familySize = size / tree.families(later);
        // Luck alone, in the energies and in rounding, makes families this large.
        // A share f of the energy's variance that persists adds f (stride lag)^2.
        double byLuck = 1 + stride * stride * lag + ROUNDING * stride * Math.sqrt(lag);
        if (lag >= MIN_LAG && familySize - byLuck <= MAX_PERSISTING * stride * stride * lag * lag) {
            Resemblance resemblance = comparison.apply(tree.partedBetween(founding, later));
            double formerRelatives = size / present - familySize;
            if (resemblance.strongest() <= 0
                    && resemblance.mean() * Math.max(MIN_RELATIVES, formerRelatives) <= MAX_NEGLECTED) {
                founding = later;
                nextComparison = FEW;
                cutBlocks(size);
            }
        }
    }

    private void cutBlocks(int size) {
        blockEnds = new int[BLOCKS];
        Arrays.setAll(blockEnds, b -> tree.familyStart(founding, (int) ((b + 1L) * size / BLOCKS)));
    }
}
