package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spindos.api.Budget;
import org.spindos.api.LowestStates;
import org.spindos.api.Parameters;
import org.spindos.model.Level;

/** Other people's instances, against published answers and elimination. */
class EpaPublicDataTest {
    /** Three error bars: a false-alarm rate of 0.4%. */
    @Test
    void countsTheGroundStatesOfG11WithoutABudget() {
        Level ground = EpaRuns.EPA
                .sample(
                        Fixtures.publicInstance("G11.txt"),
                        Parameters.defaults(),
                        EpaRuns.sampling(Budget.automatic(), 1))
                .dos()
                .lowest();
        assertThat(ground.energy()).isEqualTo(-1094);
        assertThat(ground.trusted()).isTrue();
        assertThat(ground.lnCount()).isCloseTo(64.513706, within(3 * ground.error()));
    }

    /** The count is that of Rams et al. */
    @Test
    void listsTheGroundStatesOfAChimeraGlass() {
        LowestStates.AtLevel ground = EpaRuns.EPA
                .lowest(
                        Fixtures.publicInstance("chimera8_J124_001.txt"),
                        1,
                        10_000,
                        Parameters.defaults(),
                        EpaRuns.sampling(Budget.automatic(), 1))
                .levels()
                .get(0);

        assertThat(ground.level().energy()).isEqualTo(-2309);
        assertThat(ground.states()).hasSize(1152).doesNotHaveDuplicates();
    }

    /** The count is that of Rams et al. 15% is over three error bars: a false-alarm rate below 0.4%. */
    @Test
    void countsTheGroundStatesOfAChimeraGlass() {
        Level ground = EpaRuns.sample(Fixtures.publicInstance("chimera8_J124_001.txt"), 1.5e11, 1)
                .dos()
                .lowest();
        assertThat(ground.energy()).isEqualTo(-2309);
        assertThat(Math.exp(ground.lnCount())).isCloseTo(1152, within(0.15 * 1152));
    }
}
