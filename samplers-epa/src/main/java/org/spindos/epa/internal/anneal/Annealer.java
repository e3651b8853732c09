package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.sampling.Numerics;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;
import org.spindos.sampling.Snapshot;
import org.spindos.sampling.histogram.LadderTemperature;

/** The main loop of population annealing, one round of sweeps at a time. Between rounds it can be saved. */
public final class Annealer implements AutoCloseable {
    private final RunContext context;
    private final AnnealSettings settings;
    private final EnergyRecorder recorder;
    private final Side side;
    private final long seed;
    private final int spacing;
    private final int firstSize;
    private final Families families;
    private final Population population;
    private final List<Stage> stages;
    /** The step that leads to the present temperature, or between two stages to the next. */
    private TemperatureStep cooling = new TemperatureStep(0, 0, 1, false);

    private boolean wasLast;
    private @Nullable StageInProgress present;
    private @Nullable PopulationHistogram histogram;

    private Annealer(
            RunContext context,
            AnnealSettings settings,
            AnnealRecord soFar,
            long seed,
            Families families,
            Population population) {
        this.context = context;
        this.settings = settings;
        this.seed = seed;
        this.families = families;
        this.population = population;
        recorder = new EnergyRecorder(context, settings);
        side = soFar.side();
        firstSize = soFar.population();
        stages = new ArrayList<>(soFar.stages());
        spacing = context.instance().levelSpacing();
    }

    public static Annealer start(RunContext context, AnnealSettings settings, Side side, int size, long seed) {
        Population population =
                context.backend().populate(side.of(context.instance()), size, seed, context.execution());
        AnnealRecord nothing = new AnnealRecord(side, size, List.of(), false);
        Annealer annealer =
                new Annealer(context, settings, nothing, seed, new Families(size, context.uncancellable()), population);
        annealer.cooling = TemperatureStep.start(annealer.histogram(), settings);
        return annealer;
    }

    public static Annealer read(RunContext context, AnnealSettings settings, long seed, DataInput in, int version)
            throws IOException {
        AnnealRecord soFar = AnnealRecord.read(in, version);
        TemperatureStep cooling = TemperatureStep.read(in);
        boolean wasLast = in.readBoolean();
        StageInProgress present = in.readBoolean() ? StageInProgress.read(in) : null;
        Families families = Families.read(in, version, context.uncancellable());
        Population population =
                context.backend().restore(soFar.side().of(context.instance()), in, seed, context.execution());
        Annealer annealer = new Annealer(context, settings, soFar, seed, families, population);
        annealer.cooling = cooling;
        annealer.wasLast = wasLast;
        annealer.present = present;
        return annealer;
    }

    public void write(DataOutput out) throws IOException {
        toRecord().write(out);
        cooling.write(out);
        out.writeBoolean(wasLast);
        out.writeBoolean(present != null);
        if (present != null) {
            present.write(out);
        }
        families.write(out);
        population.save(out);
    }

    /** Does one round and shows its outcome, or tells that the anneal is over. */
    public boolean proceed(EffortPolicy policy, Consumer<Snapshot> viewer) {
        if (stages.isEmpty() && settings.paper()) {
            viewer.accept(snapshot(1, 1));
            measureUnswept();
        }
        if (present == null) {
            Optional<EffortPolicy.Effort> effort =
                    wasLast && policy.isSpent() ? Optional.empty() : policy.next(stages.size(), cooling);
            if (effort.isEmpty()) {
                return false;
            }
            present = new StageInProgress(effort.get(), resample(effort.get().population()));
        }
        StageInProgress stage = present;
        int sweepsBefore = stage.sweepsLeft;
        Outcome outcome = sweep(stage);
        if (recorder.measures(stage.sweepsLeft)) {
            TemperatureStep next = chooseNextBeta(stage);
            measure(stage, outcome, next);
            viewer.accept(snapshot(recorder.stratum(population.size()), sweepsBefore - stage.sweepsLeft));
            if (stage.sweepsLeft == 0) {
                moveOn(stage, outcome.acceptance(), next);
            }
        }
        return true;
    }

    /** Returns the number of finished stages. */
    public int stages() {
        return stages.size();
    }

    /** Measures how slowly the population decorrelates at the latest stage. */
    public double probe(int sweeps) {
        histogram = null;
        return new InefficiencyProbe(context, settings, recorder)
                .measure(population, stages.get(stages.size() - 1).beta(), sweeps);
    }

    public boolean isBetweenStages() {
        return present == null;
    }

    public AnnealRecord toRecord() {
        return new AnnealRecord(side, firstSize, stages, wasLast || cooling.last());
    }

    @Override
    public void close() {
        population.close();
    }

    private int[] resample(int size) {
        return families.resample(
                population.energies(),
                histogram().copies(cooling.step(), size),
                Numerics.hash(~seed, stages.size()),
                !settings.paper());
    }

    private Outcome sweep(StageInProgress stage) {
        boolean first = stage.parents.length > 0;
        int[] parents =
                first ? stage.parents : IntStream.range(0, population.size()).toArray();
        UpdateRule rule = settings.rule(cooling.beta());
        int sweeps = recorder.roundLength(parents.length, stage.sweepsLeft, cooling.beta());
        // One heat-bath sweep makes the whole stage ergodic.
        Step step = Step.of(
                        parents,
                        cooling.beta(),
                        rule == UpdateRule.MIXED && !first ? UpdateRule.METROPOLIS : rule,
                        sweeps)
                .withMeasuringPeriod(measuringPeriod(stage));
        Outcome outcome = context.advance(population, recorder.request(step, families.blockEnds()));
        histogram = null;
        stage.parents = new int[0];
        stage.sweepsLeft -= sweeps;
        return outcome;
    }

    private int measuringPeriod(StageInProgress stage) {
        EffortPolicy.Effort hottest =
                stages.isEmpty() ? stage.effort : stages.get(0).effort();
        return EnergyRecorder.measuringPeriod(stage.effort.sweeps(), hottest.sweeps());
    }

    /** A stage chooses once, before its first measurement, since measurements are reweighted towards the next beta. */
    private TemperatureStep chooseNextBeta(StageInProgress stage) {
        if (stage.next == null) {
            stage.next = cooling.next(histogram(), settings);
        }
        return stage.next;
    }

    private void measure(StageInProgress stage, Outcome outcome, TemperatureStep next) {
        Measurements round =
                recorder.read(outcome, population, families.blockEnds(), before(next), settings.rule(cooling.beta()));
        stage.measurements = stage.measurements.plus(round, context.grid());
    }

    /** The paper takes the random replicas at beta = 0 as they are. */
    private void measureUnswept() {
        StageInProgress stage = new StageInProgress(new EffortPolicy.Effort(firstSize, 0), new int[0]);
        TemperatureStep next = chooseNextBeta(stage);
        stage.measurements = recorder.read(population, families.blockEnds(), before(next));
        long[] energies = population.energies();
        context.lowest()
                .offer(population.state(
                        IntStream.range(0, energies.length).reduce(0, (a, b) -> energies[b] < energies[a] ? b : a)));
        moveOn(stage, Double.NaN, next);
    }

    private void moveOn(StageInProgress finished, double acceptance, TemperatureStep next) {
        FamilyCount count = families.count();
        stages.add(new Stage(
                cooling.beta(),
                cooling.overlap(),
                finished.effort,
                population.size(),
                acceptance,
                count,
                histogram().effectiveSize(),
                finished.measurements));
        if (!settings.paper() && !cooling.last()) {
            families.renew(
                    count.independent(),
                    settings.stride(),
                    replicas ->
                            Resemblance.of(context.instance(), population::state, replicas, context.uncancellable()));
        }
        wasLast = cooling.last();
        cooling = next;
        present = null;
    }

    private Snapshot snapshot(int stratum, int sweeps) {
        List<Integer> bounds = IntStream.concat(IntStream.of(0), Arrays.stream(families.blockEnds()))
                .boxed()
                .toList();
        return new Snapshot(cooling.beta(), population, bounds, stratum, sweeps);
    }

    private LadderTemperature before(TemperatureStep next) {
        return new LadderTemperature(cooling.beta(), cooling.step(), next.step());
    }

    private PopulationHistogram histogram() {
        if (histogram == null) {
            histogram = PopulationHistogram.of(population, families, spacing, context.uncancellable());
        }
        return histogram;
    }
}
