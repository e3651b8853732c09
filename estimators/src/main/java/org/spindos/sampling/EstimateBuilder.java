package org.spindos.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.spindos.api.Estimate;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Table;

/** What a run has found. An interrupted run loses its doubts and its advice, and says instead that it is incomplete. */
public final class EstimateBuilder {
    private final DensityOfStates dos;
    private final Map<String, Table> tables = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final List<UnaryOperator<Parameters>> choices = new ArrayList<>();
    private OptionalDouble advisedFlips = OptionalDouble.empty();
    private boolean lowestReachedByLuck;

    public EstimateBuilder(DensityOfStates dos) {
        this.dos = dos;
    }

    public DensityOfStates dos() {
        return dos;
    }

    /** Adds a table of diagnostics. In a merge, one named {@link Estimate#EXPOSURE} makes a level that the run missed count as 0. */
    public EstimateBuilder table(String name, Table table) {
        tables.put(name, table);
        return this;
    }

    /** Records a value that the run chose itself, so that a replay takes the same. */
    public <T> EstimateBuilder chose(Parameter<T> parameter, T value) {
        choices.add(parameters -> parameters.with(parameter, value));
        return this;
    }

    /** Adds a warning that holds however the run ended. */
    public EstimateBuilder warning(String sentences) {
        warnings.add(sentences);
        return this;
    }

    /** Adds a warning that the budget was not enough. */
    public EstimateBuilder doubt(String sentences) {
        doubts.add(sentences);
        return this;
    }

    /** Adds a doubt if the last level on one side is not trusted. The cause follows a colon, and ends with advice. */
    public EstimateBuilder causeIfUntrusted(Side side, String cause) {
        boolean lower = side == Side.LOWER;
        return dos.levels().get(lower ? 0 : dos.levels().size() - 1).trusted()
                ? this
                : doubt("The " + (lower ? "lowest" : "highest") + " levels are not trusted, and there may be "
                        + (lower ? "lower" : "higher") + " ones: " + cause);
    }

    /** Says whether only a few of the run's independent parts reached its lowest level. */
    public EstimateBuilder lowestReachedByLuck(boolean byLuck) {
        lowestReachedByLuck = byLuck;
        return this;
    }

    /** Names about the budget that would make the lowest levels trusted. */
    public EstimateBuilder advise(double flips) {
        advisedFlips = OptionalDouble.of(flips);
        return this;
    }

    Estimate build(RunContext context, boolean complete) {
        Parameters parameters = context.parameters();
        for (UnaryOperator<Parameters> choice : choices) {
            parameters = choice.apply(parameters);
        }
        List<String> all = new ArrayList<>(warnings);
        context.describeBlocks(tables, all);
        if (complete) {
            all.addAll(doubts);
            missedGroundState(context).ifPresent(all::add);
        } else {
            all.add(
                    "The run was interrupted, so the result is incomplete: levels at the ends of the spectrum may be missing.");
        }
        int spins = context.instance().spins();
        return new Estimate(
                new DensityOfStates(
                                dos.levels().stream()
                                        .map(level -> level.unknownIfImpossible(spins))
                                        .toList(),
                                dos.binWidth(),
                                dos.correlations())
                        .withSpectrum(dos.spectrum()),
                context.lowest().state(),
                context.spending().flips(),
                context.withSchedule(parameters),
                tables,
                all,
                complete ? advisedFlips : OptionalDouble.empty(),
                complete);
    }

    private Optional<String> missedGroundState(RunContext context) {
        long seen = context.instance().units(context.lowest().state());
        long cell = dos.binWidth().isPresent() ? context.grid().centre(seen) : seen;
        if (context.instance().scale().energy(cell) < dos.lowest().energy()) {
            return Optional.of(
                    "The estimate has missed the ground state: a state below its lowest level was seen outside"
                            + " the measurements.");
        }
        return lowestReachedByLuck
                ? Optional.of("The run may well have missed the ground state: only a few of its independent"
                        + " families, chains or repeats reached its lowest level.")
                : Optional.empty();
    }
}
