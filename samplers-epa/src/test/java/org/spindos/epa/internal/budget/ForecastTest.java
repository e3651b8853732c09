package org.spindos.epa.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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
}
