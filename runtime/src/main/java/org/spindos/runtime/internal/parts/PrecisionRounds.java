package org.spindos.runtime.internal.parts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Budget;
import org.spindos.api.Progress;
import org.spindos.api.RefusedException;

/**
 * Runs ever larger rounds until a precision is met, or the cap is reached. A cap only ever shortens the last round, so a
 * cap in time has an equivalent in flips.
 */
final class PrecisionRounds {
    /** A round is split into parts of at least this many times the first run, so about a second each. */
    private static final int MIN_PART_FACTOR = 10;

    private final PrecisionRule rule;
    private final Budget cap;
    private final double plantedEnergy;
    private final Rounds rounds;
    private final RoundTimer timer;
    private final PlanState plan;

    PrecisionRounds(PrecisionRule rule, PartsRequest request, Rounds rounds, RoundTimer timer, PlanState plan) {
        this.rule = rule;
        cap = request.budget();
        plantedEnergy = request.instance()
                .planted()
                .map(planted -> request.instance().energy(planted.state()))
                .orElse(Double.POSITIVE_INFINITY);
        this.rounds = rounds;
        this.timer = timer;
        this.plan = plan;
    }

    /** Returns all parts, merged. */
    MergedParts run(long firstFlips, Progress progress) {
        PrecisionRule.Size size = PrecisionRule.Size.notFinal((double) firstFlips);
        long leastRun = firstFlips;
        Optional<MergedParts> merged = Optional.empty();
        while (true) {
            long flips = Math.min(size.flips(), flipsLeft(size.flips()));
            if (merged.isPresent() && flips < leastRun) {
                return merged.get();
            }
            progress.stage(describe(merged));
            long leastPart = Math.max(MIN_PART_FACTOR * firstFlips, leastRun);
            List<Budget> budgets = Rounds.split(flips, (int) Math.max(1, Math.min(plan.parts, flips / leastPart)));
            Optional<RefusedException> refusal = rounds.run(budgets);
            merged = rounds.finished().isEmpty() ? merged : Optional.of(new MergedParts(rounds.finished()));
            if (flips < size.flips() || (double) flips >= RunSizes.MAX_FLIPS) {
                return merged.orElseThrow(refusal::orElseThrow);
            }
            if (refusal.isPresent()) {
                size = rule.afterRefusal(size);
                leastRun = size.flips() / budgets.size();
                continue;
            }
            MergedParts all = merged.orElseThrow();
            if (rule.stopsAfter(size, lowestLevel(all))) {
                return all;
            }
            size = rule.next(size, rounds.spent(), lowestLevel(all), RunSizes.advised(all.parts()));
        }
    }

    /** Says what was reached, if the cap came first. */
    Optional<String> shortfall(MergedParts merged) {
        LowestLevel level = lowestLevel(merged);
        if (level.meets(rule.precision())) {
            return Optional.empty();
        }
        return Optional.of("The cap of " + cap + " was reached before the precision "
                + BigDecimal.valueOf(rule.precision()).stripTrailingZeros().toPlainString() + ": the level at E = "
                + NumberText.energy(level.energy())
                + (level.trusted()
                        ? " has an error of " + NumberText.significant(level.error(), 3)
                        : level.stateBelow() ? " is known not to be the lowest" : " is not trusted")
                + ". Allow about "
                + NumberText.scientific(BigDecimal.valueOf(advisedFlips(merged).orElseThrow()), 2)
                + (level.trusted() ? " flips." : " flips or more."));
    }

    OptionalDouble advisedFlips(MergedParts merged) {
        return lowestLevel(merged).meets(rule.precision())
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        rule.advisedCap(rounds.spent(), lowestLevel(merged), RunSizes.advised(merged.parts())));
    }

    /** The first round that does not fit into a cap in time fixes its equivalent in flips. */
    private long flipsLeft(long wanted) {
        if (plan.flipsInTime == 0 && !rounds.nextIsBegun()) {
            long affordable = timer.affordable(wanted);
            plan.flipsInTime = affordable < wanted ? rounds.spent() + affordable : 0;
        }
        long most = plan.flipsInTime > 0 ? plan.flipsInTime : cap.flips().orElse((long) RunSizes.MAX_FLIPS);
        return most - rounds.spent();
    }

    private LowestLevel lowestLevel(MergedParts merged) {
        return LowestLevel.of(
                merged.result(), Math.min(plantedEnergy, merged.best().run().lowestEnergy()));
    }

    private String describe(Optional<MergedParts> merged) {
        return "round " + (rounds.count() + 1)
                + merged.map(this::lowestLevel)
                        .map(level -> level.trusted()
                                ? " (error " + NumberText.significant(level.error(), 2) + ")"
                                : " (untrusted)")
                        .orElse("");
    }
}
