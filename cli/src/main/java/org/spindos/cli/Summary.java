package org.spindos.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Result;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.Rational;
import org.spindos.model.Spectrum;

/** The few lines that tell a user what a run found, and how far to believe it. */
final class Summary {
    private static final int LEVELS_SHOWN = 8;

    private final Page page = new Page();
    private final Result result;
    private final List<Level> levels;
    private final boolean binned;
    private final String noun;

    private Summary(Result result) {
        this.result = result;
        levels = result.dos().levels();
        binned = result.dos().binWidth().isPresent();
        noun = binned ? "bin" : "level";
    }

    static String of(String name, Instance instance, Result result) {
        Summary summary = new Summary(result);
        summary.instance(name, instance);
        if (result.origin() instanceof Result.Sampled sampled) {
            summary.sampled(sampled);
        } else if (result.origin() instanceof Result.Counted counted) {
            summary.counted(counted);
        }
        summary.lowestLevels();
        return summary.page.toString();
    }

    static String of(Result result, Result.Merged runs) {
        Summary summary = new Summary(result);
        summary.page.line("method", result.method() + ", " + runs.seeds().size() + " runs merged");
        summary.page.line(
                "effort",
                Figures.scientific(BigDecimal.valueOf(runs.flips()), 3) + " flips in "
                        + Figures.duration(result.seconds()));
        summary.findings(runs.lowestEnergy());
        summary.lowestLevels();
        return summary.page.toString();
    }

    /** Counts the spins, and the couplings and fields that are not 0. */
    static String size(Instance instance) {
        long couplings = IntStream.range(0, instance.graph().edgeCount())
                .filter(e -> instance.coupling(e) != 0)
                .count();
        long fields = IntStream.range(0, instance.spins())
                .filter(i -> instance.field(i) != 0)
                .count();
        return Figures.quantity(instance.spins(), "spin") + ", " + Figures.quantity(couplings, "coupling")
                + (fields == 0 ? "" : ", " + Figures.quantity(fields, "field"));
    }

    private void instance(String name, Instance instance) {
        page.line("instance", name + ": " + size(instance));
        Rational unit = instance.scale().unit();
        if (!unit.equals(Rational.ONE)) {
            page.line(
                    "energy unit",
                    unit.denominator().bitLength() <= 16 ? unit.toString() : Figures.energy(unit.doubleValue()));
        }
        result.dos()
                .binWidth()
                .ifPresent(width -> page.line("bins", Figures.energy(width) + " wide, listed by their centres"));
    }

    private void sampled(Result.Sampled run) {
        page.line("method", result.method() + " on the " + run.backend() + " back end");
        page.line("seed", Long.toString(run.seed()));
        String speed = run.flips() > 0
                ? " (" + Figures.significant(1e9 * result.seconds() / run.flips(), 3) + " ns per flip)"
                : "";
        page.line(
                "speed",
                Figures.scientific(BigDecimal.valueOf(run.flips()), 3) + " flips in "
                        + Figures.duration(result.seconds()) + speed);
        findings(run.lowestEnergy());
        run.advisedFlips()
                .ifPresent(flips -> page.line(
                        "to go lower", "try about --flips " + Figures.scientific(BigDecimal.valueOf(flips), 1)));
        if (!run.complete()) {
            page.line("incomplete", "the run was interrupted");
        }
    }

    private void findings(double lowestEnergy) {
        page.line("ground state", "E = " + Figures.energy(lowestEnergy) + " (the lowest seen)");
        Optional<Level> ground = binned ? Optional.empty() : result.dos().at(lowestEnergy);
        page.line(
                "degeneracy",
                ground.map(level -> Figures.count(level) + (level.trusted() ? "" : " (not trusted)"))
                        .orElse(binned ? "not resolved by bins" : "not estimated"));
        if (ground.isPresent() && ground.get().equals(levels.get(0)) && levels.size() > 1) {
            Measurement ratio = result.dos().lnRatio(1, 0);
            boolean trusted = levels.get(0).trusted() && levels.get(1).trusted();
            page.line(
                    "r10",
                    Figures.count(Level.estimated(0, ratio.value(), ratio.error(), trusted))
                            + (trusted ? "" : " (not trusted)"));
        }
        page.line("trusted", trust());
        if (result.dos().spectrum() == Spectrum.LOWER) {
            page.line("spectrum", "lower: for beta >= 0, without the highest levels");
        }
    }

    private void counted(Result.Counted count) {
        page.line("method", result.method() + ": " + count.description());
        page.line("time", Figures.duration(result.seconds()));
        Level lowest = result.dos().lowest();
        page.line("ground state", (binned ? "in the bin at E = " : "E = ") + Figures.energy(lowest.energy()));
        page.line("degeneracy", binned ? "not resolved by bins" : Figures.count(lowest));
        page.line(
                "counted",
                Figures.quantity(levels.size(), noun)
                        + (count.complete() ? ", the whole spectrum" : ", the lowest only"));
    }

    /** Names the longest unbroken run of trusted levels: a lone one below a gap does not extend the range. */
    private String trust() {
        int trusted = 0;
        int run = 0;
        int longest = 0;
        int end = 0;
        for (int i = 0; i < levels.size(); i++) {
            run = levels.get(i).trusted() ? run + 1 : 0;
            trusted += Math.min(run, 1);
            if (run > longest) {
                longest = run;
                end = i;
            }
        }
        if (trusted == 0) {
            return "none of " + Figures.quantity(levels.size(), noun) + "; a larger --flips may help";
        }
        return "down to E = " + Figures.energy(levels.get(end - longest + 1).energy()) + " and up to E = "
                + Figures.energy(levels.get(end).energy()) + " (" + trusted + " of "
                + Figures.quantity(levels.size(), noun) + (trusted > longest ? " in all)" : ")");
    }

    private void lowestLevels() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("E", "ln Omega", "Omega", ""));
        levels.stream()
                .limit(LEVELS_SHOWN)
                .forEach(level -> rows.add(List.of(
                        Figures.energy(level.energy()),
                        Figures.lnCount(level),
                        Figures.count(level),
                        level.trusted() ? "" : "not trusted")));
        page.table(rows);
        if (levels.size() > LEVELS_SHOWN) {
            page.more(levels.size() - LEVELS_SHOWN, noun, "-o FILE writes them all");
        }
    }
}
