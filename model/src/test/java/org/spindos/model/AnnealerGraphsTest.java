package org.spindos.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealerGraphsTest {
    /** The checksums are of the sorted edge lists that D-Wave's own generators give, one "i j" to a line. */
    @ParameterizedTest
    @CsvSource({
        "pegasus:2, 40, 164, 2274968303", "pegasus:3, 128, 704, 2535820792", "pegasus:16, 5640, 40484, 1743534050",
        "zephyr:1, 48, 280, 106317647", "zephyr:3x2, 168, 828, 4076979031", "zephyr:15, 7440, 71736, 1166734855"
    })
    void aTopologyHasDwavesEdgesAndNumbers(String specification, int nodes, int edges, long checksum) {
        Graph graph = Lattices.parse(specification);
        CRC32 crc = new CRC32();
        for (int e = 0; e < graph.edgeCount(); e++) {
            String line =
                    graph.labels().get(graph.first(e)) + " " + graph.labels().get(graph.second(e)) + "\n";
            crc.update(line.getBytes(StandardCharsets.US_ASCII));
        }
        assertThat(graph.size()).isEqualTo(nodes);
        assertThat(graph.edgeCount()).isEqualTo(edges);
        assertThat(crc.getValue()).isEqualTo(checksum);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pegasus:1", "pegasus:0", "pegasus:2x2", "pegasus:9999", "zephyr:0", "zephyr:3x9999"})
    void anImpossibleSizeIsRefused(String specification) {
        assertThatThrownBy(() -> Lattices.parse(specification))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(specification);
    }

    @Test
    void namedDefectsGoWithTheirCouplers() {
        Graph cell = Defects.none().withQubit("0").withCoupler("5", "1").removeFrom(Lattices.chimera(1, 1, 4), 0);
        assertThat(cell.labels()).containsExactly("1", "2", "3", "4", "5", "6", "7");
        assertThat(cell.edgeCount()).isEqualTo(11);
        assertThat(cell.edgeBetween(0, 4)).isEmpty();
    }

    @Test
    void randomDefectsComeOnTopOfNamedOnesAndFollowTheSeed() {
        Graph chip = Lattices.chimera(8, 8, 4);
        Defects dead = Defects.none().withQubit("7").withRandomQubits(10);
        Graph working = dead.removeFrom(chip, 1);
        assertThat(working.labels()).hasSize(501).doesNotContain("7");
        assertThat(working).isEqualTo(dead.removeFrom(chip, 1)).isNotEqualTo(dead.removeFrom(chip, 2));
        assertThat(dead.withRandomCouplers(30).removeFrom(chip, 1).edgeCount()).isEqualTo(working.edgeCount() - 30);
    }

    @Test
    void aDefectThatTheGraphLacksIsNamed() {
        Graph cell = Lattices.chimera(1, 1, 4);
        assertThatThrownBy(() -> Defects.none().withQubit("8").removeFrom(cell, 0))
                .hasMessageContaining("no qubit '8'");
        assertThatThrownBy(() -> Defects.none().withCoupler("0", "1").removeFrom(cell, 0))
                .hasMessageContaining("between 0 and 1");
        assertThatThrownBy(() -> Defects.none().withRandomCouplers(17).removeFrom(cell, 0))
                .hasMessageContaining("only 16");
    }
}
