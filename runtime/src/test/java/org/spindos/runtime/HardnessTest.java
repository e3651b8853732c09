package org.spindos.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.multibindings.Multibinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spindos.api.Budget;
import org.spindos.api.Estimate;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Result;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.Measurement;
import org.spindos.model.State;
import org.spindos.model.Table;

class HardnessTest {
    private static final Instance BOND = Instance.builder().coupling(1, 2, 0.5).build();

    /** Spends its budget, and reports one given table. */
    private record Tabulating(String name, List<String> keys, String title, Table table) implements Sampler {
        @Override
        public String description() {
            return name;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return keys.stream()
                    .<Parameter<?>>map(key -> Parameter.text(key, key, "text", text -> true))
                    .toList();
        }

        @Override
        public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
            sampling.execution().progress().report(1);
            return new Estimate(
                    new DensityOfStates(List.of(Level.estimated(0, 0, 0, false)), OptionalDouble.empty()),
                    State.of(1, name.equals("pt") ? -1 : 1),
                    sampling.budget().flips().orElseThrow(),
                    parameters,
                    Map.of(title, table),
                    List.of());
        }
    }

    @Test
    void theTwoRunsShareTheBudgetAndTheSeedAndFollowThePaper() {
        List<Double> progress = new ArrayList<>();
        HardnessRequest request = HardnessRequest.defaults()
                .withBudget(Budget.ofFlips(1000))
                .withParameters(Map.of("sweeps", 1, "swaps", "even"));
        Hardness hardness = measuring(2e4, 1000)
                .hardness(BOND, request, Execution.standard().withProgress(progress::add));

        assertThat(hardness.tempering().parameters())
                .isEqualTo(Map.of("betas", "paper", "sweeps", "1", "swaps", "random", "block-flips", "off"));
        assertThat(hardness.annealing().parameters()).isEqualTo(Map.of("protocol", "paper", "beta-max", "10.0"));
        assertThat(Stream.of(hardness.tempering(), hardness.annealing()).map(run -> (Result.Sampled) run.origin()))
                .allMatch(run -> run.seed() == hardness.seed())
                .extracting(Result.Sampled::flips)
                .containsExactly(800L, 200L);
        assertThat(progress).containsExactly(0.8, 1.0);
        assertThat(hardness.lowestEnergy()).isEqualTo(-0.5);
        assertThat(hardness.tau()).contains(new Measurement(2e4, 300));
        assertThat(hardness.tauLowerBound()).isEmpty();
        assertThat(hardness.hardnessClass()).isEqualTo("k = 4");
        assertThat(List.of(hardness.beta(), hardness.rhoT())).containsExactly(10.0, 8.0);
        assertThat(hardness.rhoTTrusted()).isTrue();
    }

    @Test
    void shortRunsGiveABoundAndAnUntrustedRhoT() {
        Hardness hardness = measuring(Double.NaN, 800)
                .hardness(BOND, HardnessRequest.defaults().withSeed(5));

        assertThat(hardness.seed()).isEqualTo(5);
        assertThat(((Result.Sampled) hardness.tempering().origin()).flips()).isEqualTo(320_000_000L);
        assertThat(hardness.tau()).isEmpty();
        assertThat(hardness.tauLowerBound()).hasValue(4e4);
        assertThat(hardness.hardnessClass()).isEqualTo("k = 5 or harder");
        assertThat(hardness.rhoTTrusted()).isFalse();
    }

    @Test
    void theClassesAreThePapers() {
        assertThat(Stream.of(999.0, 1e3, 3e4, 4e5).map(Hardness::classOf))
                .containsExactly("easier than k = 3", "k = 3", "k = 4", "between k = 5 and k = 6");
    }

    private static Spindos measuring(double tau, double population) {
        Table relaxation = new Table(List.of("tau", "error", "lowerBound"), List.of(List.of(tau, 300.0, 4e4)));
        Table temperatures = new Table(
                List.of("beta", "rhoT", "population"),
                List.of(List.of(0.0, 1.0, population), List.of(10.0, 8.0, 1.0), List.of(-10.0, 9.0, 1.0)));
        return Spindos.create(binder -> {
            binder.bind(SweepBackend.class).toInstance(new Fakes.Backend("vector", 1, ""));
            Multibinder<Sampler> samplers = Multibinder.newSetBinder(binder, Sampler.class);
            samplers.addBinding()
                    .toInstance(new Tabulating(
                            "pt", List.of("betas", "sweeps", "swaps", "block-flips"), "relaxation", relaxation));
            samplers.addBinding()
                    .toInstance(new Tabulating("epa", List.of("protocol", "beta-max"), "temperatures", temperatures));
        });
    }
}
