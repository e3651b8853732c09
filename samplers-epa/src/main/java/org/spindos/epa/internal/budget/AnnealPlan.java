package org.spindos.epa.internal.budget;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.epa.internal.anneal.AnnealRecord;
import org.spindos.epa.internal.anneal.AnnealSettings;
import org.spindos.epa.internal.anneal.EffortPolicy;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.EstimateBuilder;
import org.spindos.sampling.RunContext;

/**
 * The sizes of a run, from which the effort at each temperature follows.
 *
 * @param sweeps the sweeps at each temperature, or 0 if they vary
 * @param forecasts one for each side, if there is a budget to meet
 * @param start what was spent of the budget before the anneals, in its unit
 */
public record AnnealPlan(int population, int sweeps, List<Forecast> forecasts, double start) {
    public static AnnealPlan read(DataInput in, int version) throws IOException {
        int population = in.readInt();
        int sweeps = in.readInt();
        List<Forecast> forecasts = CheckpointData.readList(in, Forecast::read);
        if (version == 1) {
            in.readDouble(); // The budget, which the context knows.
        }
        return new AnnealPlan(population, sweeps, forecasts, in.readDouble());
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(population);
        out.writeInt(sweeps);
        CheckpointData.write(out, forecasts, Forecast::write);
        out.writeDouble(start);
    }

    /** Returns one for each side. */
    public List<EffortPolicy> policies(RunContext context) {
        Budget budget = context.spending().budget();
        EffortPolicy.Effort more = new EffortPolicy.Effort(population, AnnealSettings.USUAL_SWEEPS);
        return planned(context).stream()
                .map(policy -> budget.flips().isPresent() || budget.seconds().isPresent()
                        ? policy
                        : new EffortPolicy.Extended(policy, more, context.observer()::lacksStates))
                .toList();
    }

    private List<EffortPolicy> planned(RunContext context) {
        Optional<String> schedule = context.parameters().find(RecordedEfforts.SCHEDULE);
        if (schedule.isPresent()) {
            return List.copyOf(RecordedEfforts.parse(schedule.get(), population));
        }
        if (forecasts.isEmpty()) {
            return Collections.nCopies(
                    context.sides().size(),
                    new EffortPolicy.Fixed(new EffortPolicy.Effort(population, sweeps), () -> true));
        }
        return IntStream.range(0, forecasts.size())
                .mapToObj(side -> budgeted(context, side))
                .toList();
    }

    /** A budget in flips steers a replay alike; any other steering is recorded step by step. */
    public EstimateBuilder addChoices(EstimateBuilder estimate, RunContext context, List<AnnealRecord> anneals) {
        estimate.chose(EntropicPopulationAnnealing.POPULATION, population);
        if (sweeps > 0) {
            estimate.chose(EntropicPopulationAnnealing.SWEEPS, sweeps);
        }
        return forecasts.isEmpty() || context.spending().budget().flips().isPresent()
                ? estimate
                : estimate.chose(RecordedEfforts.SCHEDULE, RecordedEfforts.textOf(anneals));
    }

    private EffortPolicy budgeted(RunContext context, int side) {
        double share = Planner.steps(forecasts.subList(0, side + 1)) / Planner.steps(forecasts);
        return new BudgetedEffort(
                population,
                sweeps == 0 ? OptionalInt.empty() : OptionalInt.of(sweeps),
                forecasts.get(side),
                context,
                start + share * (context.spending().limit() - start));
    }
}
