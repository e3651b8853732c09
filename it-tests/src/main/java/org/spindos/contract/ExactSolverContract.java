package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spindos.api.Cancellation;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.model.ExactCounts;
import org.spindos.model.Instance;

/**
 * What every {@link ExactSolver} must do. Extend it in a JUnit 5 test, and implement {@code plugin()}. A solver may refuse
 * any instance, but not all of them.
 */
public abstract class ExactSolverContract extends PluginContract<ExactSolver> {
    protected ExactSolverContract() {}

    /** Returns more instances to try, of twenty spins at most, for a solver that applies to special ones. */
    protected List<Instance> ownInstances() {
        return List.of();
    }

    @Test
    final void itsCountsAreThoseOfEveryState() {
        for (Instance instance : accepted()) {
            ExactSolver.Plan plan = plan(instance, OptionalInt.empty(), Specimens.EXECUTION);
            assertThat(plan.description()).isNotBlank();
            assertThat(plan.seconds()).isFinite().isNotNegative();
            assertThat(plan.bytes()).isNotNegative();
            assertThat(plan.run()).as("counts of %s", instance).isEqualTo(Enumerated.counts(instance));
        }
    }

    @Test
    final void itCountsTheLowestOccupiedLevelsOnAnyThreads() {
        for (Instance instance : accepted()) {
            ExactCounts all = Enumerated.counts(instance);
            for (int levels = 1; levels <= 3; levels++) {
                ExactCounts found = plan(instance, OptionalInt.of(levels), Specimens.EXECUTION.withThreads(levels))
                        .run();
                assertThat(found.counts())
                        .as("%d levels of %s", levels, instance)
                        .isEqualTo(all.lowest(levels).counts());
                assertThat(found.complete() && levels < all.counts().size())
                        .as("a part is called complete")
                        .isFalse();
            }
        }
    }

    @Test
    final void itDoesNotCountOnceCancelled() {
        Instance largest = Collections.max(accepted(), Comparator.comparingInt(Instance::spins));
        Cancellation cancellation = new Cancellation();
        ExactSolver.Plan plan = plan(largest, OptionalInt.empty(), Specimens.EXECUTION.withCancellation(cancellation));
        cancellation.cancel();
        assertThatThrownBy(plan::run).isInstanceOf(CancellationException.class);
    }

    private List<Instance> accepted() {
        assertThat(ownInstances())
                .allMatch(instance -> instance.spins() <= Enumerated.MAX_SPINS, "small enough to enumerate");
        List<Instance> accepted = Stream.concat(Enumerated.instances().stream(), ownInstances().stream())
                .filter(this::accepts)
                .toList();
        assertThat(accepted).as("instances that the solver accepts").isNotEmpty();
        return accepted;
    }

    private boolean accepts(Instance instance) {
        try {
            plan(instance, OptionalInt.empty(), Specimens.EXECUTION);
            return true;
        } catch (RefusedException e) {
            assertThat(e.getMessage()).as("the reason for a refusal").isNotBlank();
            return false;
        }
    }

    private ExactSolver.Plan plan(Instance instance, OptionalInt levels, Execution execution) {
        return plugin().plan(instance, levels, parameters(), execution);
    }
}
