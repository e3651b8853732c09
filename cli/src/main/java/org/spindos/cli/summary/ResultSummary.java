package org.spindos.cli.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.spindos.analysis.TrustedRange;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Estimate;
import org.spindos.api.Result;
import org.spindos.api.SingleLevels;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.Notation;
import org.spindos.model.Rational;
import org.spindos.model.Spectrum;
import org.spindos.model.State;
import org.spindos.model.Table;

/** The few lines that tell a user what a run found, and how far to believe it. */
public final class ResultSummary {
    private static final int LEVELS_SHOWN = 8;
    private static final String UNRESOLVED = "not resolved by bins; the command 'lowest' resolves it";

    private final TextLayout out = new TextLayout();
    private final Result result;
    private final List<Level> levels;
    private final boolean binned;
    private final String noun;
    private List<Level> singleLevels = List.of();

    private ResultSummary(Result result) {
        this.result = result;
        levels = result.dos().levels();
        binned = result.dos().binWidth().isPresent();
        noun = binned ? "bin" : "level";
    }

    public static String of(String name, Instance instance, Result result) {
        ResultSummary summary = new ResultSummary(result);
        summary.instance(name, instance);
        if (result.origin() instanceof Result.Sampled sampled) {
            summary.sampled(sampled);
        } else if (result.origin() instanceof Result.Counted counted) {
            summary.counted(counted);
        }
        summary.objective(instance);
        summary.lowestLevels();
        return summary.out.toString();
    }

    public static String of(Result result, Result.Merged runs) {
        ResultSummary summary = new ResultSummary(result);
        summary.out.line("method", result.method() + ", " + runs.seeds().size() + " runs merged");
        summary.out.line(
                "effort",
                NumberText.scientific(BigDecimal.valueOf(runs.flips()), 3) + " flips in "
                        + NumberText.duration(result.seconds()));
        summary.findings(runs.lowestEnergy(), runs.diagnostics());
        summary.lowestLevels();
        return summary.out.toString();
    }

    /** Counts the spins, and the couplings and fields that are not 0. */
    public static String size(Instance instance) {
        long couplings = IntStream.range(0, instance.graph().edgeCount())
                .filter(e -> instance.coupling(e) != 0)
                .count();
        long fields = IntStream.range(0, instance.spins())
                .filter(i -> instance.field(i) != 0)
                .count();
        return NumberText.quantity(instance.spins(), "spin") + ", " + NumberText.quantity(couplings, "coupling")
                + (fields == 0 ? "" : ", " + NumberText.quantity(fields, "field"));
    }

    private void instance(String name, Instance instance) {
        out.line("instance", name + ": " + size(instance));
        Rational unit = instance.scale().unit();
        if (!unit.equals(Rational.ONE)) {
            out.line(
                    "energy unit",
                    unit.denominator().bitLength() <= 16 ? unit.toString() : NumberText.energy(unit.doubleValue()));
        }
        result.dos().binWidth().ifPresent(width -> out.line("bins", energy(width) + " wide, listed by their centres"));
    }

    /** Translates the lowest energy into what the file's author wants. */
    private void objective(Instance instance) {
        boolean sampled = result.origin() instanceof Result.Sampled;
        double lowest = result.origin() instanceof Result.Sampled run
                ? run.lowestEnergy()
                : levels.get(0).energy();
        String about = binned && !sampled ? "about " : "";
        String seen = sampled ? ", the highest seen" : "";
        Notation.Objective objective = instance.notation().objective();
        if (objective == Notation.Objective.MAXIMUM) {
            out.line("maximum", about + NumberText.energy(0 - lowest) + seen + "; energies are the negated objective");
        } else if (objective == Notation.Objective.CUT) {
            double uncut = instance.energy(State.fromDownSpins(instance.spins(), i -> false));
            double cut = BigDecimal.valueOf(uncut)
                            .subtract(BigDecimal.valueOf(lowest))
                            .doubleValue()
                    / 2;
            out.line(
                    "cut",
                    about + NumberText.energy(cut) + seen + "; cut = (" + NumberText.energy(uncut) + " - E) / 2");
        }
    }

    private void sampled(Result.Sampled run) {
        out.line("method", result.method() + " on the " + run.backend() + " back end" + parts(run));
        Table blocks = run.diagnostics().get(Estimate.BLOCKS);
        if (blocks != null) {
            out.line("block flips", blocks(blocks));
        }
        out.line("seed", Long.toString(run.seed()));
        String speed = run.flips() > 0
                ? " (" + NumberText.significant(1e9 * result.seconds() / run.flips(), 3) + " ns per flip)"
                : "";
        out.line(
                "speed",
                NumberText.scientific(BigDecimal.valueOf(run.flips()), 3) + " flips in "
                        + NumberText.duration(result.seconds()) + speed);
        findings(run.lowestEnergy(), run.diagnostics());
        Object precision = result.parameters().get("precision");
        if (precision != null) {
            out.line(
                    "precision",
                    precision + (run.complete() && run.advisedFlips().isEmpty() ? ", reached" : ", not reached"));
        }
        run.advisedFlips()
                .ifPresent(flips -> out.line(
                        precision == null ? "to go lower" : "to reach it",
                        "try about --flips " + NumberText.scientific(BigDecimal.valueOf(flips), 1)));
        if (!run.complete()) {
            out.line("incomplete", "the run was interrupted");
        }
    }

    private static String parts(Result.Sampled run) {
        Table parts = run.diagnostics().get("parts");
        return parts == null ? "" : ", in " + NumberText.quantity(parts.rows().size(), "run");
    }

    private static String blocks(Table blocks) {
        double[] sizes = blocks.column("size");
        long largest = Math.round(sizes[sizes.length - 1]);
        return NumberText.quantity(
                        Math.round(Arrays.stream(blocks.column("count")).sum()), "group") + " of "
                + (sizes.length > 1 ? Math.round(sizes[0]) + " to " : "") + largest + " strongly tied spins";
    }

    private String energy(double value) {
        OptionalDouble width = result.dos().binWidth();
        return width.isPresent() ? NumberText.binned(value, width.getAsDouble()) : NumberText.energy(value);
    }

    private static String count(Level level) {
        return NumberText.count(level) + (level.trusted() || !level.isKnown() ? "" : " (not trusted)");
    }

    private void findings(double lowestEnergy, Map<String, Table> diagnostics) {
        out.line("ground state", "E = " + NumberText.energy(lowestEnergy) + " (the lowest seen)");
        singleLevels = SingleLevels.of(diagnostics);
        Optional<Level> ground = binned
                ? singleLevels.stream()
                        .filter(level -> level.energy() == lowestEnergy)
                        .findFirst()
                : result.dos().at(lowestEnergy);
        out.line(
                "degeneracy",
                ground.map(ResultSummary::count)
                        .orElse(binned && singleLevels.isEmpty() ? UNRESOLVED : "not estimated"));
        if (binned && ground.isPresent() && singleLevels.size() > 1) {
            out.line(
                    "gap",
                    NumberText.energy(BigDecimal.valueOf(singleLevels.get(1).energy())
                                    .subtract(BigDecimal.valueOf(lowestEnergy))
                                    .doubleValue())
                            + " (to the next level seen)");
        }
        if (!binned && ground.isPresent() && ground.get().equals(levels.get(0)) && levels.size() > 1) {
            Measurement ratio = result.dos().lnRatio(1, 0);
            boolean trusted = levels.get(0).trusted() && levels.get(1).trusted();
            out.line(
                    "r10",
                    count(
                            levels.get(0).isKnown() && levels.get(1).isKnown()
                                    ? Level.estimated(0, ratio.value(), ratio.error(), trusted)
                                    : Level.unknown(0, 0, 0)));
        }
        out.line("trusted", trust());
        if (result.dos().spectrum() == Spectrum.LOWER) {
            out.line("spectrum", "lower: for beta >= 0, without the highest levels");
        }
    }

    private void counted(Result.Counted count) {
        out.line("method", result.method() + ": " + count.description());
        out.line("time", NumberText.duration(result.seconds()));
        Level lowest = result.dos().lowest();
        out.line("ground state", (binned ? "in the bin at E = " : "E = ") + energy(lowest.energy()));
        out.line("degeneracy", binned ? UNRESOLVED : NumberText.count(lowest));
        out.line(
                "counted",
                NumberText.quantity(levels.size(), noun)
                        + (count.complete() ? ", the whole spectrum" : ", the lowest only"));
    }

    private String trust() {
        long trusted = levels.stream().filter(Level::trusted).count();
        String all = NumberText.quantity(levels.size(), noun);
        return TrustedRange.of(result.dos())
                .map(range -> "down to E = " + energy(range.lowestEnergy()) + " and up to E = "
                        + energy(range.highestEnergy()) + " (" + trusted + " of " + all
                        + (trusted > range.levels() ? " in all)" : ")"))
                .orElse("none of " + all + "; a larger --flips may help");
    }

    private void table(String heading, List<Level> shown, DoubleFunction<String> energyText) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(heading, "ln Omega", "Omega", ""));
        shown.stream()
                .limit(LEVELS_SHOWN)
                .forEach(level -> rows.add(List.of(
                        energyText.apply(level.energy()),
                        NumberText.lnCount(level),
                        NumberText.count(level),
                        level.trusted() || !level.isKnown() ? "" : "not trusted")));
        out.table(rows);
    }

    private void lowestLevels() {
        if (!singleLevels.isEmpty()) {
            table("single level E", singleLevels, NumberText::energy);
        }
        table(singleLevels.isEmpty() ? "E" : "bin at E", levels, this::energy);
        if (levels.size() > LEVELS_SHOWN) {
            out.more(levels.size() - LEVELS_SHOWN, noun, "-o FILE writes them all");
        }
    }
}
