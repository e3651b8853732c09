package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;
import org.spindos.model.Level;
import org.spindos.runtime.ExactJob;
import org.spindos.runtime.ExactRequest;
import org.spindos.runtime.GenerateRequest;
import org.spindos.runtime.Spindos;

/** Holds sparse elimination against tables, dense elimination and enumeration. */
class PlantedCountsTest {
    private static final Spindos SPINDOS = Spindos.create();

    @ParameterizedTest
    @ValueSource(strings = {"planted_035", "planted_075"})
    void bothLevelsOfTheTablesAreReproduced(String name) {
        assertThat(sparse(Fixtures.planted(name), 2).dos()).isEqualTo(Fixtures.table(name));
    }

    @ParameterizedTest
    @CsvSource({
        "frustrated-loops, chimera:1x2, density, 0.1", "frustrated-loops, chimera:1x3, density, 0.5",
        "frustrated-loops, complete:14, density, 2", "frustrated-loops, torus:4x5, range, 4",
        "frustrated-loops, complete:6, min-length, 3", "frustrated-loops, torus:3, min-length, 3",
        "tiles, torus:4, p2, 0.3", "tiles, torus:4x6, p4, 0.9"
    })
    void sparseEqualsDenseAndEnumeration(String kind, String graph, String parameter, double value) {
        for (int seed = 0; seed < 6; seed++) {
            Instance instance = generate(kind, graph, Map.of(parameter, value), seed);
            List<Level> all = SPINDOS.exact(instance, ExactRequest.defaults().withMethod("enumerate"))
                    .dos()
                    .levels();
            assertThat(all.get(0).energy())
                    .isEqualTo(instance.planted().orElseThrow().energy().doubleValue());
            for (int levels : new int[] {1, 2, 3, 4, 500}) {
                Result found = sparse(instance, levels);
                assertThat(found.dos().levels()).isEqualTo(all.subList(0, Math.min(levels, all.size())));
                assertThat(((Result.Counted) found.origin()).complete()).isEqualTo(levels >= all.size());
                assertThat(dense(instance, levels)).isEqualTo(found.dos());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "frustrated-loops, chimera:3, 4",
        "frustrated-loops, pegasus:2, 3",
        "tiles, torus:6x40, 3",
        "tiles, cubic:4, 1"
    })
    void sparseEqualsDenseBeyondEnumeration(String kind, String graph, int levels) {
        Instance instance = generate(kind, graph, Map.of(), 1);
        assertThat(sparse(instance, levels).dos()).isEqualTo(dense(instance, levels));
    }

    @Test
    void countsBeyondOneLimbAreExact() {
        Instance instance = generate("frustrated-loops", "torus:6x60", Map.of("density", 0.03), 1);
        DensityOfStates found = sparse(instance, 2).dos();
        assertThat(found.lowest().count().orElseThrow().bitLength()).isGreaterThan(130);
        assertThat(found).isEqualTo(dense(instance, 2));
    }

    @ParameterizedTest
    @CsvSource({"gaussian, 0.1", "gaussian, 0.75", "binary, 0.25", "binary, 2"})
    void theWishartStateIsAGroundState(String entries, double alpha) {
        for (int seed = 0; seed < 5; seed++) {
            Instance instance =
                    generate("wishart", "complete:" + (12 + seed), Map.of("entries", entries, "alpha", alpha), seed);
            assertThat(SPINDOS.exact(
                                    instance,
                                    ExactRequest.defaults()
                                            .withMethod("enumerate")
                                            .withLevels(1))
                            .dos()
                            .lowest()
                            .energy())
                    .isEqualTo(instance.planted().orElseThrow().energy().doubleValue());
        }
    }

    @Test
    void pastItsMemoryItStopsWithAMessage() {
        ExactJob job = SPINDOS.plan(
                generate("frustrated-loops", "pegasus:10", Map.of(), 1),
                ExactRequest.defaults().withLevels(6),
                Execution.standard().withMemory(5_000_000));
        assertThatThrownBy(job::run)
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("stopped at spin", "5.0 MB", "'sample'");
    }

    private static Result sparse(Instance instance, int levels) {
        Result result = SPINDOS.exact(instance, ExactRequest.defaults().withLevels(levels));
        assertThat(((Result.Counted) result.origin()).description()).contains("sparse");
        return result;
    }

    private static DensityOfStates dense(Instance instance, int levels) {
        return SPINDOS.exact(
                        Disguises.of(instance, new Random(1)),
                        ExactRequest.defaults().withMethod("bucket").withLevels(levels))
                .dos();
    }

    private static Instance generate(String kind, String graph, Map<String, ?> settings, long seed) {
        return SPINDOS.generate(
                        Lattices.parse(graph),
                        GenerateRequest.of(kind).withParameters(settings).withSeed(seed))
                .instance();
    }
}
