package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Population;
import org.spindos.api.RefusedException;
import org.spindos.epa.internal.analysis.AnnealAnalysis;
import org.spindos.epa.internal.anneal.AnnealRecord;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.anneal.Annealer;
import org.spindos.epa.internal.anneal.EffortPolicy;
import org.spindos.epa.internal.budget.AnnealPlan;
import org.spindos.epa.internal.budget.Planner;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.Side;
import org.spindos.sampling.histogram.Ladder;
import org.spindos.sampling.states.ObservedRun;

/** The anneals of H and then of -H, one round of sweeps at a time. */
final class AnnealingRun implements ObservedRun {
    private static final int SEEDS = 0;

    private final RunContext context;
    private final AnnealSettings settings;
    private final AnnealPlan plan;
    private final List<EffortPolicy> policies;
    private final List<AnnealRecord> finished = new ArrayList<>();
    private @Nullable Annealer annealer;

    private AnnealingRun(RunContext context, AnnealSettings settings, AnnealPlan plan) {
        this.context = context;
        this.settings = settings;
        this.plan = plan;
        policies = plan.policies(context);
    }

    static AnnealingRun start(RunContext context) {
        AnnealSettings settings = AnnealSettings.of(context);
        AnnealPlan plan = Planner.plan(context, settings);
        if (context.observer().formsPairs() && plan.population() < 2 * Population.BLOCK) {
            throw new RefusedException(
                    "overlaps need a population of " + 2 * Population.BLOCK + " or more, not " + plan.population()
                            + "; give a larger " + (settings.population().isPresent() ? "one" : "budget"));
        }
        return new AnnealingRun(context, settings, plan);
    }

    static AnnealingRun restore(RunContext context, DataInput in, int version) throws IOException {
        if (version == 1) {
            context.spending().read(in);
            context.lowest().read(in);
            context.spending().planFlips(in.readDouble());
        }
        AnnealingRun run = new AnnealingRun(context, AnnealSettings.of(context), AnnealPlan.read(in, version));
        run.finished.addAll(CheckpointData.readList(in, from -> AnnealRecord.read(from, version)));
        run.annealer = in.readBoolean() ? Annealer.read(context, run.settings, run.seed(), in, version) : null;
        return run;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        plan.write(out);
        CheckpointData.write(out, finished, AnnealRecord::write);
        out.writeBoolean(annealer != null);
        if (annealer != null) {
            annealer.write(out);
        }
    }

    @Override
    public boolean isOver() {
        return finished.size() == policies.size();
    }

    @Override
    public void advance() {
        if (annealer == null) {
            annealer = Annealer.start(context, settings, side(), plan.population(), seed());
        }
        if (!annealer.proceed(policies.get(finished.size()), side() == Side.LOWER ? context::show : snapshot -> {})) {
            if (annealer.stages() == 0) {
                throw Planner.tooSmall(context, settings, context.spending().limit());
            }
            finished.add(annealer.toRecord());
            close();
        }
    }

    @Override
    public boolean hasMeasurements() {
        return !anneals().isEmpty();
    }

    @Override
    public EstimateBuilder estimate() {
        List<AnnealRecord> anneals = anneals();
        return plan.addChoices(new AnnealAnalysis(context, settings, anneals).estimate(), context, anneals);
    }

    @Override
    public Ladder ladder() {
        return new AnnealAnalysis(context, settings, anneals()).ladders().get(0);
    }

    @Override
    public void close() {
        if (annealer != null) {
            annealer.close();
            annealer = null;
        }
    }

    private Side side() {
        return context.sides().get(finished.size());
    }

    private long seed() {
        return context.seed(SEEDS, side().sign());
    }

    private List<AnnealRecord> anneals() {
        return annealer == null || annealer.stages() == 0
                ? finished
                : Stream.concat(finished.stream(), Stream.of(annealer.toRecord()))
                        .toList();
    }
}
