package org.spindos.exact.internal.bucket;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.exact.internal.ensemble.DrawnStates;
import org.spindos.exact.internal.ensemble.EnergyMoments;
import org.spindos.exact.internal.ensemble.ListedStates;
import org.spindos.exact.internal.ensemble.MagnetisationCumulants;
import org.spindos.exact.internal.ensemble.PackedStates;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.PlannedWork;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/** Plans draws, lowest states and thermal averages of a connected instance by bucket elimination. */
public final class BucketStates {
    /** About the time that the search for an order takes on a small graph. */
    public static final double PLANNING_SECONDS = 0.02;

    /** The time to find a state's entry in a table, which is seldom in a cache. */
    private static final double LOOKUP_SECONDS = 60e-9;
    /** The marginals in {@link SiteMeans}, in tables of the largest size. */
    private static final int MARGINALS = 3;

    private final Instance instance;
    private final BucketElimination buckets;
    private final String description;
    private final Execution planning;

    /**
     * The averages at one temperature.
     *
     * @param spins the mean of each spin
     * @param bonds the mean of s_i s_j on each edge
     */
    public record Averages(
            EnergyMoments energy, MagnetisationCumulants magnetisation, List<Double> spins, List<Double> bonds) {}

    /** Finds an order of elimination, or refuses the instance as too wide. */
    public BucketStates(Instance instance, Execution execution) {
        this.instance = instance;
        EliminationOrder order = EliminationOrder.require(instance.graph());
        buckets = new BucketElimination(instance, order);
        description = "elimination of width " + order.width();
        planning = execution.withThreads(1);
    }

    public PlannedWork<DrawnStates> draws(double beta, int count, SplittableRandom random) {
        double otherBytes = PackedStates.bytes(instance.spins(), count);
        BackwardPass pass = passFor(BoltzmannSums.ENTRY_BYTES, 1, otherBytes);
        double seconds = pass.computedEntries() * BoltzmannSums.entrySeconds(instance)
                + LOOKUP_SECONDS * count * instance.spins();
        double bytes = (double) pass.entries() * BoltzmannSums.ENTRY_BYTES + otherBytes;
        return new PlannedWork<>(description, seconds, bytes, execution -> {
            BoltzmannSums sums = new BoltzmannSums(instance, beta, pass.entries());
            PackedStates states = new PackedStates(instance.spins(), count);
            int total = pass.run(sums, new BackwardSampler(buckets, sums, states, random, execution), count, execution);
            return new DrawnStates(states, sums.total(total));
        });
    }

    public PlannedWork<ListedStates> lowest(int levels, int limit) {
        LowestLevelsPlan counting = new LowestLevelsPlan(instance, buckets, description, levels, planning);
        // Each level that is listed holds at least one state.
        int length = (int) Math.min(Math.min(levels, limit), Components.maxLevels(instance));
        double listed = Math.min(limit, Math.scalb(1.0, instance.spins()));
        double otherBytes = PackedStates.bytes(instance.spins(), (int) listed) + BackwardLister.STATE_BYTES * listed;
        BackwardPass pass = passFor(LevelLists.LEVEL_BYTES, length, otherBytes);
        double bytes = Math.max(
                (double) counting.bytes(), (double) pass.entries() * LevelLists.LEVEL_BYTES * length + otherBytes);
        requireAddressable(counting.isAddressable(), bytes);
        double passSeconds = new LowestLevelsPlan(instance, buckets, description, length, planning).passSeconds();
        double seconds = counting.seconds()
                + passSeconds * pass.computedEntries() / entriesOfAllTables()
                + LOOKUP_SECONDS * listed * buckets.contractions().size();
        double share = counting.seconds() / seconds;
        return new PlannedWork<>(description, seconds, bytes, execution -> {
            ExactCounts counts = new LowestLevelsPlan(
                            instance, buckets, description, levels, ProgressShare.of(execution, 0, share))
                    .run();
            long[] energies = ListedStates.energies(counts, limit);
            LevelLists lists = new LevelLists((int) pass.entries(), (int)
                    Arrays.stream(energies).distinct().count());
            BackwardLister lister = new BackwardLister(instance, buckets, lists, energies, execution);
            pass.run(lists, lister, energies.length, ProgressShare.of(execution, share, 1 - share));
            return new ListedStates(counts, lister.states());
        });
    }

    public PlannedWork<List<Averages>> averages(List<Double> betas) {
        long largest = buckets.contractions().stream()
                .mapToLong(Contraction::size)
                .max()
                .orElseThrow();
        double otherBytes = (double) largest * MARGINALS * Double.BYTES;
        BackwardPass pass = passFor(BoltzmannSums.ENTRY_BYTES, 1, otherBytes);
        double bytes = Math.max(
                (double) buckets.entries() * CumulantSums.ENTRY_BYTES,
                (double) pass.entries() * BoltzmannSums.ENTRY_BYTES + otherBytes);
        requireAddressable(buckets.entries() <= BackwardPass.MAX_ENTRIES, bytes);
        // The cumulants take about four times as long as the sums, and the marginals twice.
        double work = 6 * entriesOfAllTables() + pass.computedEntries();
        double share = 4 * entriesOfAllTables() / work;
        double seconds = work * BoltzmannSums.entrySeconds(instance)
                + 2e-6 * buckets.contractions().size();
        return new PlannedWork<>(description, seconds * betas.size(), bytes, execution -> {
            List<Averages> rows = new ArrayList<>();
            double each = 1.0 / betas.size();
            for (double beta : betas) {
                rows.add(averagesAt(beta, pass, share, ProgressShare.of(execution, each * rows.size(), each)));
            }
            return rows;
        });
    }

    private Averages averagesAt(double beta, BackwardPass pass, double cumulantShare, Execution execution) {
        Cumulants cumulants = cumulants(beta, ProgressShare.of(execution, 0, cumulantShare));
        BoltzmannSums sums = new BoltzmannSums(instance, beta, pass.entries());
        SiteMeans means = new SiteMeans(instance.graph(), buckets, sums, execution);
        pass.run(sums, means, 0, ProgressShare.of(execution, cumulantShare, 1 - cumulantShare));
        return new Averages(
                cumulants.energy,
                cumulants.magnetisation,
                IntStream.range(0, instance.spins()).mapToObj(means::spin).toList(),
                IntStream.range(0, instance.graph().edgeCount())
                        .mapToObj(means::bond)
                        .toList());
    }

    /** The tables are free again once this returns. */
    private Cumulants cumulants(double beta, Execution execution) {
        CumulantSums sums = new CumulantSums(instance, beta, buckets.entries());
        int total = buckets.sum(sums, 1, execution);
        return new Cumulants(sums.energy(total), sums.magnetisation(total));
    }

    /** Takes the size of an entry as so many places in an array, of so many bytes each. */
    private BackwardPass passFor(int placeBytes, int places, double otherBytes) {
        double affordable = ((double) planning.memory() - otherBytes) / placeBytes;
        BackwardPass pass =
                BackwardPass.within(buckets, Math.min(affordable, (double) BackwardPass.MAX_ENTRIES) / places);
        double needed = (double) pass.entries() * places;
        requireAddressable(needed <= (double) BackwardPass.MAX_ENTRIES, needed * placeBytes);
        return pass;
    }

    private void requireAddressable(boolean addressable, double bytes) {
        if (!addressable) {
            throw BucketPlanner.notAddressable(description, bytes, ResourceLimits.TRY_SAMPLING);
        }
    }

    private double entriesOfAllTables() {
        return buckets.contractions().stream()
                .mapToDouble(step -> (double) step.size())
                .sum();
    }

    private record Cumulants(EnergyMoments energy, MagnetisationCumulants magnetisation) {}
}
