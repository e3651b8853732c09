package org.spindos.sampling;

import java.util.stream.IntStream;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.Sampling;
import org.spindos.api.SweepBackend;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;

/** Contexts for tests, which need no back end. */
public final class Contexts {
    private Contexts() {}

    public static RunContext of(Instance instance, Parameters parameters) {
        return new RunContext(
                instance,
                parameters,
                new Sampling(Budget.automatic(), 1, SweepBackend.none(), Execution.standard()),
                Observer.NONE);
    }

    /** Returns free spins in a field of one unit, whose level -N + 2k has C(N, k) states. */
    public static Instance paramagnet(int spins) {
        InstanceBuilder builder = Instance.builder();
        IntStream.range(0, spins).forEach(spin -> builder.field(spin, 1));
        return builder.build();
    }
}
