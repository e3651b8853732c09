package org.spindos.gpu;

import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.spindos.api.Histogram;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.SpinBlocks;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.EnergyScale;
import org.spindos.model.Graph;
import org.spindos.model.Instance;

/**
 * A small, fixed run through one sweep kernel, with the checksum that the processor's back ends give for it. Recording the
 * checksums lets a device be checked without those back ends; {@code CheckRunTest} computes them anew.
 */
enum CheckRun {
    UNIT(Phase.Kind.UNIT, false, false, 0x46222C6EL),
    INTEGER(Phase.Kind.INTEGER, false, false, 0x163D5D26L),
    REAL(Phase.Kind.REAL, false, false, 0x14BC3ADAL),
    DENSE_INTEGER(Phase.Kind.INTEGER, true, false, 0x7D2F9E22L),
    DENSE_REAL(Phase.Kind.REAL, true, false, 0xA41D3921L),
    INTEGER_BLOCKS(Phase.Kind.INTEGER, false, true, 0xA5FFEC64L),
    REAL_BLOCKS(Phase.Kind.REAL, false, true, 0x9ED90F21L),
    DENSE_INTEGER_BLOCKS(Phase.Kind.INTEGER, true, true, 0x3BDE53F6L),
    DENSE_REAL_BLOCKS(Phase.Kind.REAL, true, true, 0x6A856968L);

    /** With {@link #REPLICAS}, this gives a shard of several tiles, and a second that ends inside a word. */
    static final int SHARD_TILES = 2;

    private static final int REPLICAS = 1100;
    private static final long SEED = 1;
    /** More than one long holds. */
    private static final int SPINS = 70;
    /** On a ring, each spin is tied to those this far on. */
    private static final int[] SPARSE_OFFSETS = {1, 9};

    private static final int BLOCKS = 12;
    private static final int BLOCK_SPINS = 3;
    /** The mixed rule takes the heat bath first, and then Metropolis's. */
    private static final int SWEEPS = 2;

    final long expectedChecksum;
    private final Phase.Kind kind;
    private final boolean isDense;
    private final boolean flipsBlocks;

    /** Makes a random population on the back end under test. */
    interface Populator {
        Population populate(Instance instance, int size, long seed);
    }

    CheckRun(Phase.Kind kind, boolean isDense, boolean flipsBlocks, long expectedChecksum) {
        this.kind = kind;
        this.isDense = isDense;
        this.flipsBlocks = flipsBlocks;
        this.expectedChecksum = expectedChecksum;
    }

    /** Returns the runs that cover every kernel which a population of any size may launch for these phases. */
    static Set<CheckRun> covering(List<Phase> phases, boolean ofBlocks, Granularity granularity) {
        // This one covers the copies, energies, histograms and costs, whatever the weights.
        Set<CheckRun> runs = EnumSet.of(UNIT);
        for (Phase phase : phases) {
            boolean mayBeDense = phase.isSerial() && granularity.isFine();
            Stream.of(values())
                    .filter(run -> run.kind == phase.kind() && run.flipsBlocks == ofBlocks)
                    .filter(run -> mayBeDense || !run.isDense)
                    .forEach(runs::add);
        }
        return runs;
    }

    /** Returns a checksum of all states, energies, histograms, costs and acceptances of the run. */
    long checksum(Populator backend) {
        // The JDK specifies this generator's algorithm.
        Random random = new Random(SEED);
        Instance instance = instance(random);
        CRC32 checksum = new CRC32();
        try (Population population = backend.populate(instance, REPLICAS, SEED);
                DataOutputStream out =
                        new DataOutputStream(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum))) {
            write(population, out);
            for (Step step : steps(random)) {
                write(population.advance(step), out);
                write(population, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return checksum.getValue();
    }

    /** Says what it covers, for a message. */
    String description() {
        String weights = switch (kind) {
            case UNIT -> "+-1";
            case INTEGER -> "integer";
            case REAL -> "real";
        };
        return weights + " couplings" + (isDense ? " on a complete graph" : "")
                + (flipsBlocks ? ", with block flips" : "");
    }

    /** Sums of the integers fill most digits of their kernel; those of the reals do not fit an int. */
    private long largestWeight() {
        return switch (kind) {
            case UNIT -> 1;
            case INTEGER -> isDense ? 15 : 200;
            case REAL -> 1L << 40;
        };
    }

    /** Some of the unit weights are 0, so that the sites have all degrees. */
    private Instance instance(Random random) {
        int[] offsets = isDense ? IntStream.rangeClosed(1, SPINS / 2).toArray() : SPARSE_OFFSETS;
        Graph.Builder builder = Graph.builder();
        for (int offset : offsets) {
            for (int i = 0; i < (2 * offset == SPINS ? offset : SPINS); i++) {
                builder.edge(i, (i + offset) % SPINS);
            }
        }
        Graph graph = builder.build();
        return Instance.of(graph, weights(random, graph.edgeCount()), weights(random, SPINS), EnergyScale.IDENTITY);
    }

    private long[] weights(Random random, int count) {
        return LongStream.generate(() -> Math.floorMod(random.nextLong(), 2 * largestWeight() + 1) - largestWeight())
                .limit(count)
                .toArray();
    }

    /** Strata of every size, at one temperature and at many, measured after every sweep or only after the last. */
    private List<Step> steps(Random random) {
        return List.of(
                measured(step(random, Step.MAX_STRATUM, 1)),
                measured(step(random, Population.BLOCK, 7)),
                measured(step(random, 1, 7)),
                step(random, Step.MAX_STRATUM, 7));
    }

    private Step step(Random random, int stratum, int temperatures) {
        int[] parents = new int[REPLICAS];
        Arrays.setAll(parents, replica -> random.nextInt(REPLICAS));
        // Warm enough that some flips are accepted, and cold enough that some are not.
        double hottest = (isDense ? 0.05 : 0.25) / (double) largestWeight();
        double[] betas = new double[(REPLICAS - 1) / Population.BLOCK + 1];
        Arrays.setAll(betas, word -> hottest * (1 + word % temperatures));
        return Step.of(parents, betas, UpdateRule.MIXED, SWEEPS)
                .withStrata(stratum)
                .withBlockFlips(flipsBlocks ? blocks(random) : SpinBlocks.none());
    }

    /** Real weights have too many levels for a histogram. */
    private Step measured(Step step) {
        return kind == Phase.Kind.REAL
                ? step
                : step.withHistograms(new int[] {REPLICAS / 3, REPLICAS / 2, REPLICAS})
                        .withCosts()
                        .withMeasuringPeriod(step.stratum() == Population.BLOCK ? 2 : 1);
    }

    private static SpinBlocks blocks(Random random) {
        return SpinBlocks.of(IntStream.generate(() -> random.nextInt(SPINS - BLOCK_SPINS))
                .limit(BLOCKS)
                .mapToObj(first -> IntStream.range(first, first + BLOCK_SPINS).toArray())
                .toList());
    }

    private static void write(Population population, DataOutput out) throws IOException {
        population.save(out);
        write(population.energies(), out);
    }

    private static void write(Outcome outcome, DataOutput out) throws IOException {
        for (List<Histogram> histograms : List.of(outcome.histograms(), outcome.costs())) {
            for (Histogram histogram : histograms) {
                out.writeInt(histogram.size());
                for (int k = 0; k < histogram.size(); k++) {
                    out.writeLong(histogram.units(k));
                    out.writeLong(histogram.count(k));
                }
            }
        }
        write(outcome.lowestState().toWords(), out);
        out.writeDouble(outcome.acceptance());
    }

    private static void write(long[] values, DataOutput out) throws IOException {
        for (long value : values) {
            out.writeLong(value);
        }
    }
}
