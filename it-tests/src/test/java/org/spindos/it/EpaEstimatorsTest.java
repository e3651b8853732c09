package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindos.epa.EntropicPopulationAnnealing.ESTIMATOR;
import static org.spindos.epa.EntropicPopulationAnnealing.POPULATION;
import static org.spindos.epa.EntropicPopulationAnnealing.PROTOCOL;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.epa.EntropicPopulationAnnealing;
import org.spindos.epa.EntropicPopulationAnnealing.Estimator;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.Table;
import org.spindos.planting.PlusMinusGenerator;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.Spindos;

/** Estimators, normalisations and ratios. Limits of six error bars give the class a false-alarm rate of about 3e-4. */
class EpaEstimatorsTest {
    private static final Instance GLASS = Fixtures.instance("pmj12");
    private static final DensityOfStates TABLE = Fixtures.table("pmj12");

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void everyEstimatorAgreesWithExactCountsOnTheSameRun(Estimator estimator) {
        Parameters parameters = Parameters.defaults().with(ESTIMATOR, estimator);
        Estimate estimate = EpaRuns.sample(GLASS, parameters, 5e8, 1);
        EpaRuns.assertAgrees(estimate.dos(), TABLE, 0.15);
        Estimate usual = EpaRuns.sample(GLASS, 5e8, 1);
        assertThat(estimate.diagnostics().get("temperatures").column("rhoT"))
                .isEqualTo(usual.diagnostics().get("temperatures").column("rhoT"));
        assertThat(estimate.dos().equals(usual.dos())).isEqualTo(estimator == Estimator.TRANSITIONS);

        Instance real = EpaRuns.gaussian(Lattices.torus(3, 5), 0.5);
        DensityOfStates binned = EpaRuns.sample(real, parameters, 1e8, 1).dos();
        EpaRuns.assertAgrees(
                binned,
                EpaRuns.enumerate(real, Map.of("bin-width", binned.binWidth().orElseThrow())),
                0.2);
        assertThat(EpaRuns.zScores(EpaRuns.sample(GLASS, parameters, 1e7, 1).dos(), TABLE))
                .isNotEmpty()
                .allMatch(z -> z < 6);
    }

    @Test
    void selfConsistentFreeEnergiesFollowFromTheirOwnCounts() {
        // Without a mirror image, a cold temperature sees only the histograms of its own side.
        Estimate estimate = sample(Fixtures.instance("torus5x7"), Map.of("estimator", "self-consistent"), 1e8);
        Table table = estimate.diagnostics().get("temperatures");
        int cold = (int)
                Arrays.stream(table.column("beta")).filter(beta -> beta > 0).count();
        DoubleUnaryOperator lnZ = beta -> Math.log(estimate.dos().levels().stream()
                .mapToDouble(level -> Math.exp(level.lnCount() - beta * level.energy()))
                .sum());
        assertThat(table.column("lnZ")[cold]).isCloseTo(lnZ.applyAsDouble(table.column("beta")[cold]), within(1e-6));
    }

    @Test
    void thePapersProtocolMeasuresEachReplicaOnceAndSparesBetaZero() {
        Estimate estimate = EpaRuns.EPA.sample(
                GLASS,
                Parameters.defaults()
                        .with(PROTOCOL, EntropicPopulationAnnealing.Protocol.PAPER)
                        .with(POPULATION, 30_000),
                EpaRuns.sampling(Budget.automatic(), 1));
        Table table = estimate.diagnostics().get("temperatures");
        assertThat(table.column("sweeps")).startsWith(0, 10).containsOnly(0, 10);
        assertThat(estimate.diagnostics().get(Estimate.EXPOSURE).column("lnWeight")[0])
                .isCloseTo(Math.log(30_000) - 144 * Math.log(2), within(1e-9));
        // Independent replicas have R_eff = R; 64 blocks estimate it to 18%.
        assertThat(table.column("rEff")[0]).isBetween(15_000.0, 90_000.0);
        assertThat(estimate.parameters().toMap()).containsEntry("estimator", "basic");
        assertThat(EpaRuns.zScores(estimate.dos(), TABLE))
                .hasSizeGreaterThan(95)
                .allMatch(z -> z < 6);
    }

    @Test
    void theErrorsFollowTheNormalisation() {
        Level ground = TABLE.lowest();
        DensityOfStates intrinsic = sample(GLASS, Map.of(), 5e8).dos();
        DensityOfStates total =
                sample(GLASS, Map.of("normalisation", "total"), 5e8).dos();
        DensityOfStates known = sample(
                        GLASS,
                        Map.of(
                                "known-energy",
                                ground.energy(),
                                "known-count",
                                ground.count().orElseThrow()),
                        5e8)
                .dos();
        assertThat(total.lnTotal()).isCloseTo(144 * Math.log(2), within(1e-10));
        assertThat(known.lowest().lnCount()).isCloseTo(ground.lnCount(), within(1e-12));
        assertThat(known.lowest().error()).isZero();
        assertThat(known.levels().get(1).error())
                .isCloseTo(intrinsic.lnRatio(1, 0).error(), within(1e-12))
                .isLessThan(intrinsic.lowest().error());
        EpaRuns.assertAgrees(total, TABLE, 0.15);
        EpaRuns.assertAgrees(known, TABLE, 0.15);
    }

    @Test
    void aKnownCountThatCannotBeUsedSaysSo() {
        assertThatThrownBy(() -> sample(GLASS, Map.of("known-energy", -201, "known-count", 2), 1e8))
                .hasMessageContaining("no state");
        assertThatThrownBy(() -> sample(GLASS, Map.of("normalisation", "known"), 1e8))
                .hasMessageContaining("known-count");
        assertThat(sample(GLASS, Map.of("known-energy", -280, "known-count", 2), 1e8)
                        .warnings())
                .anyMatch(warning -> warning.contains("was not used"));
    }

    /** The sum of 12 squared scores lies between these limits in all but 2e-4 of all seeds. */
    @Test
    void r10OfPlantedInstancesLiesWithinItsErrorBars() {
        Spindos spindos = Spindos.create();
        double squares = 0;
        for (int seed = 0; seed < 12; seed++) {
            Instance loops = spindos.generate(
                            Lattices.chimera(4, 4, 4),
                            GenerateRequest.of("frustrated-loops").withSeed(seed))
                    .instance();
            DensityOfStates exact =
                    spindos.exact(loops, ExactRequest.defaults().withLevels(2)).dos();
            Measurement deviation = Comparison.of(
                            EpaRuns.sample(loops, 5e8, seed).dos(), exact, loops.spins())
                    .r10Deviation()
                    .orElseThrow();
            squares += Math.pow(deviation.value() / deviation.error(), 2);
        }
        assertThat(squares).isBetween(1.4, 45.0);
    }

    @Test
    void sweepsGatherAtTheCriticalPoint() {
        Table table = EpaRuns.sample(Fixtures.instance("ferro16"), 4e9, 1)
                .diagnostics()
                .get("temperatures");
        double[] betas = table.column("beta");
        int critical = (int) Arrays.stream(betas).filter(beta -> beta < 0.43).count();
        assertThat(table.column("sweeps")[critical]).isGreaterThan(3 * table.column("sweeps")[2]);
    }

    @Test
    void theAdvisedBudgetReachesTheGroundState() {
        Instance instance = Fixtures.instance("pmj16");
        Estimate starved = EpaRuns.sample(instance, 1e8, 1);
        assertThat(EpaRuns.sample(instance, starved.advisedFlips().orElseThrow(), 1)
                        .dos()
                        .lowest()
                        .trusted())
                .isTrue();
    }

    @Test
    void aRunThatMissesTheGroundStateSaysSo() {
        // Both runs end in states that exist, so the shorter has missed the ground state.
        Instance glass = new PlusMinusGenerator().generate(Lattices.cubic(12, 12, 12), Parameters.defaults(), 1);
        Estimate estimate = EpaRuns.sample(glass, 2e8, 1);
        assertThat(estimate.dos().lowest().energy())
                .isGreaterThan(EpaRuns.sample(glass, 1e10, 1).dos().lowest().energy());
        assertThat(estimate.warnings()).anyMatch(warning -> warning.contains("missed the ground state"));
    }

    private static Estimate sample(Instance instance, Map<String, ?> settings, double flips) {
        return EpaRuns.sample(instance, Parameters.of(EpaRuns.EPA, settings), flips, 1);
    }
}
