package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.runtime.SampleRequest;
import org.spindos.runtime.Spindos;

/** What is trusted is right, and what is right is trusted. With honest errors, the class has a false-alarm rate below 1e-3. */
class TrustTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aThinlySampledValleyLeavesNoTrustedLevelFarOff(long seed) {
        DensityOfStates dos =
                EpaRuns.sample(Fixtures.instance("valleys40"), 1e9, seed).dos();
        assertThat(EpaRuns.zScores(dos, Fixtures.table("valleys40")))
                .hasSizeGreaterThan(150)
                .allMatch(z -> z < 5.5);
    }

    @Test
    void relativesThatNoLongerResembleEachOtherCostNoTrust() {
        Estimate estimate = EpaRuns.sample(Fixtures.instance("ferro32"), 5e8, 1);
        double[] rhoT = estimate.diagnostics().get("temperatures").column("rhoT");
        double[] families = estimate.diagnostics().get("temperatures").column("families");
        double population = estimate.diagnostics().get("temperatures").column("population")[0];
        int middle = rhoT.length / 2;
        assertThat(families[middle]).isGreaterThan(1.5 * population / rhoT[middle]);
        assertThat(EpaRuns.zScores(estimate.dos(), Fixtures.table("ferro32")))
                .hasSizeGreaterThan(500)
                .allMatch(z -> z < 6);
    }

    @Test
    void aCollapsedPopulationKnowsNoCounts() {
        Parameters tiny = Parameters.of(EpaRuns.EPA, Map.of("population", 64, "sweeps", 1));
        Level lowest = EpaRuns.EPA
                .sample(Fixtures.instance("ferro32"), tiny, EpaRuns.sampling(Budget.automatic(), 1))
                .dos()
                .lowest();
        assertThat(lowest.isKnown()).isFalse();
    }

    @Test
    void aRunThatStaysAboveThePlantedEnergyIsToldSo() {
        Instance planted = Fixtures.planted("planted_035");
        SampleRequest request =
                SampleRequest.defaults().withBudget(Budget.ofFlips(1e8)).withSeed(1);
        Result warm = Spindos.create().sample(planted, request.withParameters(Map.of("beta-max", 0.1)));
        assertThat(warm.warnings()).anyMatch(warning -> warning.contains("the planted state has"));
        assertThat(Spindos.create().sample(planted, request).warnings())
                .noneMatch(warning -> warning.contains("planted"));
    }

    @Test
    void runsFarFromEquilibriumStillMerge() {
        Instance large = Instance.of(
                Lattices.torus(64, 64), LongStream.generate(() -> 1).limit(8192).toArray());
        SampleRequest request = SampleRequest.defaults()
                .withMethod("pt")
                .withBudget(Budget.ofFlips(2e9))
                .withSeed(1)
                .withParts(2);
        DensityOfStates dos = Spindos.create().sample(large, request).dos();
        assertThat(dos.lowest().isKnown()).isFalse();
    }
}
