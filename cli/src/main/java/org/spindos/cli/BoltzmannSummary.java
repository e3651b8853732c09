package org.spindos.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Measurement;

/** Words the verdict on an annealer, and lays it out for a file. */
final class BoltzmannSummary {
    /** A test rejects a faithful sampler this often. */
    private static final double SIGNIFICANCE = 1e-3;

    private static final int ROWS_SHOWN = 8;
    /** The inverse of a beta within fewer errors of 0 has no meaningful error. */
    private static final int LEAST_SIGNIFICANT = 5;

    private final DensityOfStates dos;
    private final Occupation occupation;
    private final BoltzmannFit fit;
    private final Optional<GoodnessOfFit> test;
    private final List<BoltzmannFit.Pair> pairs;
    private final Fairness.Attempt fairness;

    BoltzmannSummary(DensityOfStates dos, Occupation occupation, BoltzmannFit fit, Fairness.Attempt fairness) {
        this.dos = dos;
        this.occupation = occupation;
        this.fit = fit;
        this.fairness = fairness;
        test = fit.test();
        pairs = fit.pairs();
    }

    List<String> warnings() {
        return dos.binWidth().orElse(0) * Math.abs(fit.beta.value()) > 1
                ? List.of(
                        "the bins are wider than the temperature, which biases beta and the test; make the density of states with a smaller -p bin-width")
                : List.of();
    }

    String text(Path file, boolean all) {
        Page page = new Page();
        page.line("samples", file + ": " + occupation.total() + ", of which " + used() + " enter the fit");
        page.line("beta", beta());
        if (Double.isFinite(fit.beta.value()) && fit.beta.value() > LEAST_SIGNIFICANT * fit.beta.error()) {
            double beta = fit.beta.value();
            page.line("temperature", Figures.measured(new Measurement(1 / beta, fit.beta.error() / beta / beta)));
        }
        page.line(
                "fit",
                test.map(found -> (found.chance() < SIGNIFICANCE
                                        ? "rejected: not a Boltzmann distribution"
                                        : "consistent with a Boltzmann distribution")
                                + " (chi-square " + Figures.brief(found.chiSquare()) + " for " + found.freedom()
                                + " degrees of freedom, " + chance(found.chance()) + ")")
                        .orElse("not tested: the samples fill fewer than three levels"));
        page.line(
                "ground states",
                fairness.test().map(BoltzmannSummary::verdict).orElse("not tested: " + fairness.obstacle()));
        table(
                page,
                all,
                "level",
                List.of("E", "samples", "expected"),
                occupied()
                        .mapToObj(k -> List.of(
                                Figures.energy(dos.levels().get(k).energy()),
                                Long.toString(occupation.fitted[k]),
                                Figures.brief(fit.expected[k])))
                        .toList());
        table(
                page,
                all,
                "pair",
                List.of("E", "with E", "beta"),
                pairs.stream()
                        .filter(pair -> all || pair.neighbours())
                        .map(pair -> List.of(
                                Figures.energy(pair.lower().energy()),
                                Figures.energy(pair.upper().energy()),
                                Figures.measured(pair.beta())))
                        .toList());
        return page.toString();
    }

    Map<String, Object> figures() {
        Map<String, Object> figures = new TreeMap<>(Map.of(
                "samples",
                occupation.total(),
                "fittedSamples",
                used(),
                "beta",
                fit.beta.value(),
                "betaError",
                fit.beta.error()));
        test.ifPresent(found -> figures.put(
                "fit",
                new TreeMap<>(Map.of(
                        "chiSquare",
                        found.chiSquare(),
                        "degreesOfFreedom",
                        found.freedom(),
                        "p",
                        found.chance(),
                        "rejected",
                        found.chance() < SIGNIFICANCE))));
        fairness.test()
                .ifPresent(found -> figures.put(
                        "fairness",
                        new TreeMap<>(Map.of(
                                "energy",
                                found.energy(),
                                "samples",
                                found.samples(),
                                "distinct",
                                found.distinct(),
                                "groundStates",
                                found.states(),
                                "equalPairs",
                                found.pairs(),
                                "expectedPairs",
                                found.expectedPairs(),
                                "p",
                                found.chance(),
                                "rejected",
                                found.chance() < SIGNIFICANCE))));
        figures.put(
                "pairs",
                pairs.stream()
                        .map(pair -> new TreeMap<>(Map.of(
                                "lower",
                                pair.lower().energy(),
                                "upper",
                                pair.upper().energy(),
                                "beta",
                                pair.beta().value(),
                                "betaError",
                                pair.beta().error())))
                        .toList());
        figures.put(
                "warnings",
                Stream.concat(occupation.warnings.stream(), warnings().stream()).toList());
        return figures;
    }

    Stream<Map<String, ?>> levels() {
        return occupied()
                .mapToObj(k -> new TreeMap<>(Map.of(
                        "energy",
                        dos.levels().get(k).energy(),
                        "samples",
                        occupation.fitted[k],
                        "expected",
                        fit.expected[k])));
    }

    private long used() {
        return Arrays.stream(occupation.fitted).sum();
    }

    private IntStream occupied() {
        return IntStream.range(0, fit.expected.length).filter(k -> occupation.fitted[k] > 0 || fit.expected[k] >= 1);
    }

    private String beta() {
        double beta = fit.beta.value();
        if (Double.isNaN(beta)) {
            return "unknown: only one level of the density of states can be used";
        }
        if (Double.isInfinite(beta)) {
            return beta < 0
                    ? "unknown: every sample lies at the highest level used"
                    : "at least " + Figures.brief(fit.lowerBound())
                            + " with 95% confidence, since every sample lies at the lowest level used";
        }
        return Figures.measured(fit.beta);
    }

    private static String verdict(Fairness found) {
        String verdict = found.chance() < SIGNIFICANCE
                ? "rejected: not sampled fairly"
                : found.expectedPairs() < 1 ? "too few samples to tell" : "consistent with fair sampling";
        return verdict + " (" + found.samples() + " samples on " + found.distinct() + " of "
                + (found.estimated() ? "at least " : "") + Figures.energy(found.states()) + " states; "
                + Figures.brief(found.pairs()) + " equal pairs, " + Figures.brief(found.expectedPairs()) + " expected, "
                + chance(found.chance()) + ")";
    }

    private static String chance(double chance) {
        return chance < 1e-4 ? "p < 0.0001" : "p = " + Figures.significant(chance, 2);
    }

    private static void table(Page page, boolean all, String noun, List<String> heading, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            page.table(Stream.concat(Stream.of(heading), rows.stream().limit(all ? rows.size() : ROWS_SHOWN))
                    .toList());
        }
        if (!all && rows.size() > ROWS_SHOWN) {
            page.more(rows.size() - ROWS_SHOWN, noun, "--all lists them");
        }
    }
}
