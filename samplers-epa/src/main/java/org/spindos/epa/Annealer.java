package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Rung;
import org.spindos.estimators.internal.Side;

/** The main loop of population annealing, one round of sweeps at a time. Between rounds it can be saved. */
final class Annealer implements AutoCloseable {
    private final Job job;
    private final Side side;
    private final long seed;
    private final int spacing;
    private final int firstSize;
    private final Families families;
    private final Population population;
    private final List<Stage> stages;
    private Cooling cooling = new Cooling(0, 0, 1, false);
    private boolean wasLast;
    private @Nullable Visit visit;
    private @Nullable Census census;

    private Annealer(Job job, Anneal soFar, long seed, Families families, Population population) {
        this.job = job;
        this.seed = seed;
        this.families = families;
        this.population = population;
        side = soFar.side();
        firstSize = soFar.population();
        stages = new ArrayList<>(soFar.stages());
        spacing = job.instance().levelSpacing();
    }

    static Annealer start(Job job, Side side, int size, long seed) {
        Population population = job.backend().populate(side.of(job.instance()), size, seed, job.execution());
        Annealer annealer = new Annealer(
                job, new Anneal(side, size, List.of(), false), seed, new Families(size, job.bookkeeping()), population);
        annealer.cooling = Cooling.start(annealer.census(), job.options());
        if (job.options().paper()) {
            annealer.measureUnswept();
        }
        return annealer;
    }

    static Annealer read(Job job, DataInput in) throws IOException {
        Anneal soFar = Anneal.read(in);
        Cooling cooling = Cooling.read(in);
        boolean wasLast = in.readBoolean();
        Visit visit = in.readBoolean() ? Visit.read(in) : null;
        Families families = Families.read(in, job.bookkeeping());
        long seed = job.seed(soFar.side());
        Annealer annealer = new Annealer(
                job,
                soFar,
                seed,
                families,
                job.backend().restore(soFar.side().of(job.instance()), in, seed, job.execution()));
        annealer.cooling = cooling;
        annealer.wasLast = wasLast;
        annealer.visit = visit;
        return annealer;
    }

    void write(DataOutput out) throws IOException {
        toAnneal().write(out);
        cooling.write(out);
        out.writeBoolean(wasLast);
        out.writeBoolean(visit != null);
        if (visit != null) {
            visit.write(out);
        }
        families.write(out);
        population.save(out);
    }

    /** Does one round, or tells that the anneal is over. */
    boolean proceed(Pace pace) {
        if (visit == null) {
            Optional<Pace.Effort> effort =
                    wasLast && pace.isSpent() ? Optional.empty() : pace.next(stages.size(), cooling);
            if (effort.isEmpty()) {
                return false;
            }
            visit = new Visit(effort.get(), resample(effort.get().population()));
        }
        Visit present = visit;
        Outcome outcome = sweep(present);
        if (job.gauge().measures(present.sweepsLeft)) {
            measure(present, outcome);
        }
        if (present.sweepsLeft == 0) {
            cool(present, outcome.acceptance());
        }
        return true;
    }

    /** Returns the number of finished stages. */
    int stages() {
        return stages.size();
    }

    /** Measures how slowly the population decorrelates at the latest stage. */
    double probe(int sweeps) {
        census = null;
        return Probe.inefficiency(job, population, stages.get(stages.size() - 1).beta(), sweeps);
    }

    boolean isBetweenStages() {
        return visit == null;
    }

    Anneal toAnneal() {
        return new Anneal(side, firstSize, stages, wasLast || cooling.last());
    }

    @Override
    public void close() {
        population.close();
    }

    private int[] resample(int size) {
        return families.resample(
                population.energies(), census().copies(cooling.step(), size), Numerics.hash(~seed, stages.size()));
    }

    private Outcome sweep(Visit present) {
        boolean first = present.parents.length > 0;
        int[] parents =
                first ? present.parents : IntStream.range(0, population.size()).toArray();
        UpdateRule rule = job.options().rule(cooling.beta());
        int sweeps = job.gauge().roundLength(parents.length, present.sweepsLeft);
        // One heat-bath sweep makes the whole stage ergodic.
        Step step = Step.of(
                parents, cooling.beta(), rule == UpdateRule.MIXED && !first ? UpdateRule.METROPOLIS : rule, sweeps);
        Outcome outcome = job.advance(population, job.gauge().request(step, families.blockEnds()));
        census = null;
        present.parents = new int[0];
        present.sweepsLeft -= sweeps;
        return outcome;
    }

    private void measure(Visit present, Outcome outcome) {
        Readings round = job.gauge()
                .read(
                        outcome,
                        population,
                        families.blockEnds(),
                        rung(present),
                        job.options().rule(cooling.beta()));
        present.readings = present.readings.plus(round, job.options().grid());
    }

    /** The paper takes the random replicas at beta = 0 as they are. */
    private void measureUnswept() {
        Visit present = new Visit(new Pace.Effort(firstSize, 0), new int[0]);
        present.readings = job.gauge().read(population, families.blockEnds(), rung(present));
        long[] energies = population.energies();
        job.offer(population.state(
                IntStream.range(0, energies.length).reduce(0, (a, b) -> energies[b] < energies[a] ? b : a)));
        cool(present, Double.NaN);
    }

    private Rung rung(Visit present) {
        if (present.next == null) {
            present.next = cooling.next(census(), job.options());
        }
        return new Rung(cooling.beta(), cooling.step(), present.next.step());
    }

    private void cool(Visit finished, double acceptance) {
        stages.add(new Stage(
                cooling.beta(),
                cooling.overlap(),
                finished.effort,
                population.size(),
                acceptance,
                families.effectiveNumber(),
                census().effectiveSize(),
                finished.readings));
        wasLast = cooling.last();
        cooling = Objects.requireNonNull(finished.next);
        visit = null;
    }

    private Census census() {
        if (census == null) {
            census = Census.of(population, families, spacing, job.bookkeeping());
        }
        return census;
    }
}
