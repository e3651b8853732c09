package org.spindos.cli.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.spindos.analysis.BoltzmannAnalysis;
import org.spindos.analysis.Fairness;
import org.spindos.analysis.GoodnessOfFit;
import org.spindos.analysis.SimulatedFit;
import org.spindos.analysis.internal.NumberText;
import org.spindos.formats.internal.TableFiles;

/** Words the verdict on an annealer, and lays it out for a file. */
public final class BoltzmannSummary {
    private static final int ROWS_SHOWN = 8;

    private BoltzmannSummary() {}

    public static String text(Path samples, BoltzmannAnalysis analysis, boolean all) {
        TextLayout out = new TextLayout();
        out.line(
                "samples",
                samples + ": " + analysis.samples() + ", of which " + analysis.fittedSamples() + " enter the fit");
        out.line("beta", beta(analysis));
        analysis.temperature().ifPresent(temperature -> out.line("temperature", NumberText.measured(temperature)));
        out.line("fit", fitVerdict(analysis));
        analysis.fairness().ifPresent(found -> out.line("ground states", fairnessVerdict(found)));
        analysis.whyFairnessIsUntested().ifPresent(reason -> out.line("ground states", "not tested: " + reason));
        List<List<String>> levels = analysis.levels().stream()
                .map(level -> List.of(
                        NumberText.energy(level.energy()),
                        Long.toString(level.samples()),
                        NumberText.brief(level.expected())))
                .toList();
        table(out, all, "level", List.of("E", "samples", "expected"), levels);
        List<List<String>> pairs = analysis.pairs().stream()
                .filter(pair -> all || pair.neighbours())
                .map(pair -> List.of(
                        NumberText.energy(pair.lower().energy()),
                        NumberText.energy(pair.upper().energy()),
                        NumberText.measured(pair.beta())))
                .toList();
        table(out, all, "pair", List.of("E", "with E", "beta"), pairs);
        return out.toString();
    }

    public static void write(BoltzmannAnalysis analysis, List<String> warnings, Path file) {
        Fields figures = new Fields()
                .add("samples", analysis.samples())
                .add("fittedSamples", analysis.fittedSamples())
                .addMeasured("beta", analysis.beta())
                .add(
                        "pairs",
                        analysis.pairs().stream()
                                .map(BoltzmannSummary::pairFields)
                                .toList())
                .add("warnings", warnings);
        if (isTested(analysis)) {
            figures.add("fit", fitFields(analysis));
        }
        analysis.fairness().ifPresent(found -> figures.add("fairness", fairnessFields(found)));
        List<Map<String, Object>> rows = analysis.levels().stream()
                .map(level -> new Fields()
                        .add("energy", level.energy())
                        .add("expected", level.expected())
                        .add("samples", level.samples())
                        .toMap())
                .toList();
        TableFiles.write(file, "spindos-boltzmann", new TreeMap<>(figures.toMap()), rows::forEach);
    }

    private static boolean isTested(BoltzmannAnalysis analysis) {
        return analysis.goodnessOfFit().isPresent() || analysis.simulatedFit().isPresent();
    }

    /** Returns the simulated test if the verdict rests on it: if it is the only test, or the only one that rejects. */
    private static Optional<SimulatedFit> decisiveSimulation(BoltzmannAnalysis analysis) {
        return analysis.simulatedFit()
                .filter(found -> analysis.goodnessOfFit()
                        .map(pearson -> found.rejected() && !pearson.rejected())
                        .orElse(true));
    }

    private static Map<String, Object> fitFields(BoltzmannAnalysis analysis) {
        Fields fields = new Fields();
        analysis.goodnessOfFit()
                .ifPresent(found -> fields.add("chiSquare", found.chiSquare())
                        .add("degreesOfFreedom", found.degreesOfFreedom())
                        .add("p", found.pValue()));
        decisiveSimulation(analysis).ifPresent(found -> fields.add("p", found.pValue()));
        fields.add("rejected", analysis.fitRejected());
        analysis.simulatedFit()
                .ifPresent(found -> fields.add(
                        "simulated",
                        new Fields()
                                .add("lowestEnergy", found.lowestEnergy())
                                .add("highestEnergy", found.highestEnergy())
                                .add("samples", found.samples())
                                .add("expected", found.expected())
                                .add("p", found.pValue())
                                .toMap()));
        return fields.toMap();
    }

    private static Map<String, Object> fairnessFields(Fairness found) {
        return new Fields()
                .add("distinct", found.distinct())
                .add("energy", found.energy())
                .add("equalPairs", found.pairs())
                .add("expectedPairs", found.expectedPairs())
                .add("groundStates", found.states())
                .add("p", found.pValue())
                .add("rejected", found.rejected())
                .add("samples", found.samples())
                .toMap();
    }

    private static Map<String, Object> pairFields(BoltzmannAnalysis.LevelPair pair) {
        return new Fields()
                .addMeasured("beta", pair.beta())
                .add("lower", pair.lower().energy())
                .add("upper", pair.upper().energy())
                .toMap();
    }

    private static String beta(BoltzmannAnalysis analysis) {
        double beta = analysis.beta().value();
        if (Double.isNaN(beta)) {
            return "unknown: only one level of the density of states can be used";
        }
        if (Double.isInfinite(beta)) {
            return beta < 0
                    ? "unknown: every sample lies at the highest level used"
                    : "at least " + NumberText.brief(analysis.betaLowerBound().orElseThrow())
                            + " with 95% confidence, since every sample lies at the lowest level used";
        }
        return NumberText.measured(analysis.beta());
    }

    private static String fitVerdict(BoltzmannAnalysis analysis) {
        if (!isTested(analysis)) {
            return "not tested: the samples fill fewer than three levels";
        }
        String evidence = decisiveSimulation(analysis)
                .map(BoltzmannSummary::evidence)
                .orElseGet(() -> evidence(analysis.goodnessOfFit().orElseThrow()));
        return (analysis.fitRejected()
                        ? "rejected: not a Boltzmann distribution"
                        : "consistent with a Boltzmann distribution")
                + " (" + evidence + ")";
    }

    private static String evidence(GoodnessOfFit found) {
        return "chi-square " + NumberText.brief(found.chiSquare()) + " for " + found.degreesOfFreedom()
                + " degrees of freedom, " + pValue(found.pValue());
    }

    private static String evidence(SimulatedFit found) {
        return "the largest deviation is " + NumberText.quantity(found.samples(), "sample") + " at E = "
                + NumberText.energy(found.lowestEnergy())
                + (found.highestEnergy() > found.lowestEnergy()
                        ? " to " + NumberText.energy(found.highestEnergy())
                        : "")
                + ", with " + NumberText.brief(found.expected()) + " expected; by simulation, "
                + pValue(found.pValue());
    }

    private static String fairnessVerdict(Fairness found) {
        String verdict = found.rejected()
                ? "rejected: not sampled fairly"
                : found.expectedPairs() < 1 ? "too few samples to tell" : "consistent with fair sampling";
        return verdict + " (" + found.samples() + " samples on " + found.distinct() + " of "
                + (found.estimated() ? "at least " : "") + NumberText.energy(found.states()) + " states; "
                + NumberText.brief(found.pairs()) + " equal pairs, " + NumberText.brief(found.expectedPairs())
                + " expected, "
                + pValue(found.pValue()) + ")";
    }

    private static String pValue(double p) {
        return p < 1e-4 ? "p < 0.0001" : "p = " + NumberText.significant(p, 2);
    }

    private static void table(TextLayout out, boolean all, String noun, List<String> heading, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            out.table(Stream.concat(Stream.of(heading), rows.stream().limit(all ? rows.size() : ROWS_SHOWN))
                    .toList());
        }
        if (!all && rows.size() > ROWS_SHOWN) {
            out.more(rows.size() - ROWS_SHOWN, noun, "--all lists them");
        }
    }
}
