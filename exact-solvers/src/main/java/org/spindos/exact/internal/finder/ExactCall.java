package org.spindos.exact.internal.finder;

import java.util.List;
import java.util.function.Function;
import org.spindos.api.Provenance;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.Instance;

/** One call for states or averages: times it, and words its refusals. */
final class ExactCall {
    private final long started = System.nanoTime();
    private final Sampling sampling;

    private ExactCall(Sampling sampling) {
        this.sampling = sampling;
    }

    static <T> T run(Instance instance, Sampling sampling, Function<ExactCall, T> work) {
        try {
            T result = work.apply(new ExactCall(sampling));
            sampling.execution().progress().report(1);
            return result;
        } catch (RefusedException e) {
            // The counting solvers' advice names another command.
            throw new RefusedException("no exact method reaches these " + instance.spins()
                    + " spins; sample them with --method epa instead\n  " + ResourceLimits.withoutCommonAdvice(e));
        }
    }

    Provenance provenance(String description, List<String> warnings) {
        return new Provenance(
                Provenance.EXACT,
                description,
                sampling.seed(),
                0,
                1e-9 * (double) (System.nanoTime() - started),
                warnings);
    }
}
