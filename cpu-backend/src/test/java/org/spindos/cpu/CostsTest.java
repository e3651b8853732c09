package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Histogram;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.UpdateRule;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class CostsTest {
    /**
     * At beta = 0 every state is as likely, so a site of n unit bonds is offered 2 (n - 2k) with binomial odds. The counts
     * are within five standard deviations, for twice the variance of independent offers: a false-alarm rate below 1e-5.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void offeredCostsAreBinomialAtInfiniteTemperature(int degree) {
        Graph graph = Lattices.complete(degree + 1);
        Instance instance = Instance.of(
                graph,
                new SplittableRandom(degree)
                        .longs(graph.edgeCount(), 0, 2)
                        .map(bit -> 2 * bit - 1)
                        .toArray());
        Step step = Step.of(Samples.identity(1000), 0, UpdateRule.HEAT_BATH, 50)
                .withHistograms(new int[] {100, 1000})
                .withCosts();
        try (Population population = new VectorBackend().populate(instance, 1000, 1, Samples.EXECUTION)) {
            Histogram costs = population.advance(step).costs().get(1);
            assertThat(costs.units(0)).isEqualTo(-2L * degree);
            double expected = 900.0 * 50 * graph.size() / (1 << degree);
            for (int k = 0; k <= degree; expected *= (degree - k) / (k + 1.0), k++) {
                assertThat((double) costs.count(2 * k))
                        .isCloseTo(2 * k == degree ? 0 : expected, within(5 * Math.sqrt(2 * expected)));
            }
        }
    }
}
