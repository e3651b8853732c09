package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spindos.model.Level;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.Spindos;

/** Holds the solvers against the ground states published for other people's instances. */
class ExactPublicDataTest {
    private static final Spindos SPINDOS = Spindos.create();

    @Test
    void theGsetToriHaveTheirPublishedGroundStates() {
        ExactRequest twoLevels = ExactRequest.defaults().withLevels(2);
        List<Level> g11 = SPINDOS.exact(Fixtures.publicInstance("G11.txt"), twoLevels)
                .dos()
                .levels();
        assertThat(g11).extracting(Level::energy).containsExactly(-1094.0, -1090.0);
        assertThat(g11.get(0).lnCount()).isCloseTo(64.513706, within(1e-6));
        assertThat(g11.get(1).lnCount()).isCloseTo(72.489426, within(1e-6));
        assertThat(SPINDOS.exact(Fixtures.publicInstance("G11.txt"), twoLevels.withMethod("bucket"))
                        .dos()
                        .levels())
                .isEqualTo(g11);
        assertThat(SPINDOS.exact(Fixtures.publicInstance("G12.txt"), ExactRequest.defaults())
                        .dos()
                        .lowest()
                        .energy())
                .isEqualTo(-1116);
    }
}
