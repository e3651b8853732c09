package org.spindos.epa.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForecastTest {
    @Test
    void eachStepTakesItsWeightsShareAndAReserveIsLeft() {
        List<Double> betas = List.of(0.0, 0.1, 0.2, 0.3);
        List<Double> weights = List.of(0.5, 2.0, 1.0, 0.5);
        Forecast forecast = new Forecast(betas, weights);
        double left = forecast.steps();
        for (int k = 0; k < betas.size(); k++) {
            double spent = left * forecast.share(betas.get(k));
            assertThat(spent).isCloseTo(weights.get(k), within(1e-12));
            left -= spent;
        }
        assertThat(left).isGreaterThan(1);
    }

    @Test
    void hotStepsGetMoreSweepsOnlyIfThePilotKeptItsFamilies() {
        List<Double> betas = IntStream.range(0, 61).mapToObj(k -> 0.1 * k).toList();
        NavigableMap<Integer, Double> inefficiencies = new TreeMap<>(Map.of(0, 1.0, 60, 14.0));

        List<Double> collapsed = Forecast.of(betas, inefficiencies, 1).weights();
        List<Double> ample = Forecast.of(betas, inefficiencies, 200).weights();

        assertThat(collapsed.get(0) / collapsed.get(60)).isCloseTo(Math.pow(1.0 / 14, 0.75), within(1e-9));
        assertThat(ample.get(0) / ample.get(60)).isCloseTo(Math.pow(2.5 / 15.5, 0.75), within(1e-9));
    }
}
