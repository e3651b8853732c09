package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Cancellation;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Parameters;
import org.spindos.api.Population;
import org.spindos.api.Sampling;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;
import org.spindos.model.Table;

/** What a {@link SamplerRun} was given, and the accounts that it shares with the loop that steps it. Use it from one thread. */
public final class RunContext {
    /** Only a finished run reports 1. */
    private static final double NEARLY_DONE = 0.99;

    /** Beside bins, so many single levels are counted. */
    private static final int SINGLE_LEVELS = 5;

    private final Instance instance;
    private final Parameters parameters;
    private final Sampling sampling;

    private final Spectrum spectrum;
    private final List<Side> sides;
    private final Spending spending;
    private final LowestState lowest;
    private final EpochSchedule schedule;
    private final Observer observer;
    private final LevelHits levelHits;
    private EnergyGrid grid;
    /** Found when they are first needed. */
    private @Nullable BlockSchedule blocks;

    RunContext(Instance instance, Parameters parameters, Sampling sampling, Observer observer) {
        this.observer = observer;
        this.instance = instance;
        this.parameters = parameters;
        this.sampling = sampling;
        grid = EnergyGrid.of(instance, parameters);
        boolean symmetric = instance.isMirrorSymmetric();
        spectrum = symmetric ? Spectrum.WHOLE : parameters.get(SharedParameters.SPECTRUM);
        sides = symmetric || spectrum == Spectrum.LOWER ? List.of(Side.LOWER) : List.of(Side.LOWER, Side.UPPER);
        levelHits = new LevelHits(
                observer == Observer.NONE && grid.binning().isPresent() ? SINGLE_LEVELS : observer.levels());
        spending = new Spending(sampling.budget());
        lowest = new LowestState(instance);
        schedule = new EpochSchedule(spending);
        boolean declared = parameters.toMap().containsKey(SharedParameters.BLOCK_FLIPS.name());
        if (!declared || parameters.get(SharedParameters.BLOCK_FLIPS) == SharedParameters.BlockFlips.OFF) {
            blocks = BlockSchedule.EMPTY;
        }
    }

    public Instance instance() {
        return instance;
    }

    /** Returns the parameters, checked and with their defaults. */
    public Parameters parameters() {
        return parameters;
    }

    public SweepBackend backend() {
        return sampling.backend();
    }

    public Execution execution() {
        return sampling.execution();
    }

    /** Returns the same threads, for short work that must not stop halfway. */
    public Execution uncancellable() {
        return execution().withCancellation(new Cancellation());
    }

    /** Returns the levels or bins in which energies are counted. */
    public EnergyGrid grid() {
        return grid;
    }

    /** Returns what the run must cover. The lower half of a symmetric spectrum gives all of it. */
    public Spectrum spectrum() {
        return spectrum;
    }

    /** Returns the sides to sample: one, if the other is its mirror image or is not wanted. */
    public List<Side> sides() {
        return sides;
    }

    /** Returns how far above the lowest energy a replica counts as cooled enough. */
    public long groundWindow() {
        return observer.levels() > 0 ? 0 : grid.groundWindow(instance);
    }

    public Observer observer() {
        return observer;
    }

    /** Shows the replicas of H to the observer, and counts their lowest single levels. Leave out pilots and warm-ups. */
    public void show(Snapshot snapshot) {
        levelHits.add(snapshot);
        observer.take(snapshot);
    }

    public LevelHits levelHits() {
        return levelHits;
    }

    /** Returns an independent seed for each pair of numbers, such as a purpose and a walker. */
    public long seed(long purpose, long index) {
        return Numerics.hash(Numerics.hash(sampling.seed(), purpose), index);
    }

    public Spending spending() {
        return spending;
    }

    /** Returns the keeper of the best state, to which the run must offer at least one. */
    public LowestState lowest() {
        return lowest;
    }

    /**
     * Divides the budget into phases, and returns their schedule. A sampler that calls this declares {@link
     * SharedParameters#SCHEDULE}, and calls it again when it restores a run.
     *
     * @param goals the ascending shares of the budget at which the phases end, the last being 1
     */
    public EpochSchedule phases(double... goals) {
        schedule.setGoals(goals, parameters);
        return schedule;
    }

    /** Books attempted flips, and reports the progress. */
    public void spend(long flips) {
        spending.add(flips);
        execution()
                .progress()
                .report(Math.min(NEARLY_DONE, schedule.replayedShare().orElseGet(spending::share)));
    }

    /**
     * Has a population take a step, books its flips, and keeps its best state. If the sampler declares {@link
     * SharedParameters#BLOCK_FLIPS}, a step without blocks gets those of its coldest temperature. Each block flip that is
     * offered counts as one flip.
     */
    public Outcome advance(Population population, Step step) {
        Step taken = step.blockFlips().isEmpty()
                ? step.withBlockFlips(offeredBlocks().at(coldest(step)))
                : step;
        Outcome outcome = population.advance(taken);
        lowest.offer(outcome.lowestState());
        spend(flipsOf(taken));
        return outcome;
    }

    /** Returns the flips that {@link #advance} books for one sweep of one replica, at the step's largest beta per unit. */
    public int flipsPerSweep(double beta) {
        return instance.spins() + offeredBlocks().at(beta).count();
    }

    /** Returns the largest population that the back end can {@link #advance} with these threads and this memory. */
    public int capacity(Execution share) {
        return backend().capacity(instance, offeredBlocks().all(), share);
    }

    /** Keeps the run to single flips, whatever its parameters say. Call it before the first step, and after a restore. */
    public void disableBlockFlips() {
        blocks = BlockSchedule.EMPTY;
    }

    BlockSchedule offeredBlocks() {
        return backend().flipsBlocks() ? foundBlocks() : BlockSchedule.EMPTY;
    }

    long flipsOf(Step step) {
        return (long) step.size()
                * step.sweeps()
                * (instance.spins() + step.blockFlips().count());
    }

    /** Adds the table of the blocks, or the warning that the back end could not flip them. */
    void describeBlocks(Map<String, Table> tables, List<String> warnings) {
        if (!offeredBlocks().isEmpty()) {
            tables.put(Estimate.BLOCKS, offeredBlocks().toTable());
        }
        missingBlockFlips().ifPresent(warnings::add);
    }

    /** Returns a warning if the instance calls for block flips, and the back end has none. */
    public Optional<String> missingBlockFlips() {
        return backend().flipsBlocks() || foundBlocks().isEmpty()
                ? Optional.empty()
                : Optional.of("The instance has strongly tied groups of spins, but the back end '"
                        + backend().name()
                        + "' has no block flips, so the run did without. Single flips may freeze such groups; the built-in"
                        + " back ends flip them as one.");
    }

    private BlockSchedule foundBlocks() {
        if (blocks == null) {
            blocks = BlockSchedule.of(instance);
        }
        return blocks;
    }

    private static double coldest(Step step) {
        return IntStream.rangeClosed(0, (step.size() - 1) / Population.BLOCK)
                .mapToDouble(step::beta)
                .max()
                .orElseThrow();
    }

    Parameters withSchedule(Parameters resolved) {
        return schedule.resolve(resolved);
    }

    void write(DataOutput out) throws IOException {
        spending.write(out);
        out.writeDouble(spending.plannedFlips());
        lowest.write(out);
        schedule.write(out);
        levelHits.write(out);
    }

    /** Prepares for a checkpoint that has no context: its run had finer bins, and no block flips. */
    void continueVersionOne() {
        grid = EnergyGrid.ofVersionOne(instance, parameters);
        disableBlockFlips();
    }

    void read(DataInput in) throws IOException {
        spending.read(in);
        spending.planFlips(in.readDouble());
        lowest.read(in);
        schedule.read(in);
        levelHits.read(in);
    }
}
