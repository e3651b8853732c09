package org.spindos.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spindos.exact.StateCases.DEFAULTS;
import static org.spindos.exact.StateCases.SOLVER;
import static org.spindos.exact.StateCases.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Sampling;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class StateProgressTest {
    static Stream<Named<Consumer<Sampling>>> calls() {
        Instance narrow = RandomCouplings.plusMinus(Lattices.torus(6, 6));
        Instance dense = RandomCouplings.plusMinus(Lattices.complete(19));
        // Counting levels shares out its states in larger tasks.
        Instance larger = RandomCouplings.plusMinus(Lattices.complete(28));
        Instance planted = StateCases.planted(6, 6, 30);
        List<Double> betas = List.of(0.5, 1.0);
        return Stream.of(
                Named.of("draw by elimination", run -> SOLVER.draw(narrow, 1, 10, DEFAULTS, run)),
                Named.of("draw by enumeration", run -> SOLVER.draw(dense, 1, 10, DEFAULTS, run)),
                Named.of("draw, planted", run -> SOLVER.draw(planted, Double.POSITIVE_INFINITY, 10, DEFAULTS, run)),
                Named.of("lowest by elimination", run -> SOLVER.lowest(narrow, 2, 10, DEFAULTS, run)),
                Named.of("lowest by enumeration", run -> SOLVER.lowest(larger, 2, 10, DEFAULTS, run)),
                Named.of("lowest, planted", run -> SOLVER.lowest(planted, 1, 10, DEFAULTS, run)),
                Named.of("observe by elimination", run -> SOLVER.observe(narrow, betas, true, DEFAULTS, run)),
                Named.of("observe by enumeration", run -> SOLVER.observe(dense, betas, true, DEFAULTS, run)));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void progressRisesToOne(Consumer<Sampling> call) {
        List<Double> reports = new ArrayList<>();
        call.accept(sampling(1, Execution.standard().withThreads(1).withProgress(reports::add)));

        assertThat(reports).hasSizeGreaterThan(10).isSorted().endsWith(1.0);
    }

    @ParameterizedTest
    @MethodSource("calls")
    void cancellationStops(Consumer<Sampling> call) {
        Cancellation cancellation = new Cancellation();
        Execution cancelling =
                Execution.standard().withCancellation(cancellation).withProgress(fraction -> cancellation.cancel());

        assertThatThrownBy(() -> call.accept(sampling(1, cancelling))).isInstanceOf(CancellationException.class);
    }
}
