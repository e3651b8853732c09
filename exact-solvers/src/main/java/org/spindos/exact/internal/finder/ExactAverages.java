package org.spindos.exact.internal.finder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Observations;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.api.Sampling;
import org.spindos.exact.internal.bucket.BucketStates;
import org.spindos.exact.internal.enumeration.BoltzmannDistribution;
import org.spindos.exact.internal.plan.Components;
import org.spindos.exact.internal.plan.ProgressShare;
import org.spindos.exact.internal.plan.ResourceLimits;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.PeriodicCells;

/** Exact thermal averages: all of them by enumeration where that is feasible, and otherwise those that elimination gives. */
public final class ExactAverages {
    /** What the mean of a spin or a bond takes at one temperature, on its way into the result. */
    private static final int SITE_BYTES = 80;

    private final Instance instance;
    private final List<Double> betas;
    private final boolean sites;
    private final Parameters parameters;
    private final Execution execution;

    private ExactAverages(
            Instance instance, List<Double> betas, boolean sites, Parameters parameters, Execution execution) {
        this.instance = instance;
        this.betas = betas;
        this.sites = sites;
        this.parameters = parameters;
        this.execution = execution;
    }

    public static Observations of(
            Instance instance, List<Double> betas, boolean sites, Parameters parameters, Sampling sampling) {
        if (betas.isEmpty() || !betas.stream().allMatch(beta -> beta >= 0 && Double.isFinite(beta))) {
            throw new InputException("observing takes at least one beta, each finite and at least 0");
        }
        ExactAverages averages = new ExactAverages(instance, betas, sites, parameters, sampling.execution());
        return ExactCall.run(instance, sampling, averages::observe);
    }

    private Observations observe(ExactCall call) {
        Optional<String> notEnumerable = whyNotEnumerable();
        if (notEnumerable.isEmpty()) {
            return enumerate(call);
        }
        try {
            return eliminate(call);
        } catch (RefusedException e) {
            throw new RefusedException(notEnumerable.get() + "\n  " + e.getMessage());
        }
    }

    /** It goes by the time on one core, so that the threads do not decide which observables there are. */
    private Optional<String> whyNotEnumerable() {
        if (instance.spins() > BoltzmannDistribution.MAX_SPINS) {
            return Optional.of("enumeration gives averages of at most " + BoltzmannDistribution.MAX_SPINS + " spins");
        }
        try {
            ResourceLimits.requireOnCores(
                    BoltzmannDistribution.description(instance) + " on one core",
                    BoltzmannDistribution.coreSeconds(instance) * betas.size(),
                    BoltzmannDistribution.bytes(instance) + resultBytes(),
                    parameters,
                    execution.withThreads(1));
            return Optional.empty();
        } catch (RefusedException e) {
            return Optional.of(ResourceLimits.withoutCommonAdvice(e));
        }
    }

    private Observations enumerate(ExactCall call) {
        EnumeratedAverages averages = new EnumeratedAverages(instance, execution);
        List<Observations.AtBeta> rows = new ArrayList<>();
        double share = 1.0 / betas.size();
        for (double beta : betas) {
            rows.add(averages.at(beta, sites, ProgressShare.of(execution, share * rows.size(), share)));
        }
        return new Observations(rows, call.provenance(BoltzmannDistribution.description(instance), List.of()));
    }

    private Observations eliminate(ExactCall call) {
        // The mean of a bond needs a table that holds both its spins, even if its coupling is 0.
        List<Instance> parts = sites ? Components.withZeroCouplings(instance) : Components.of(instance);
        Execution forTables = execution.withMemory(Math.max(0, execution.memory() - (long) resultBytes()));
        ComponentWork<List<BucketStates.Averages>> work = ComponentWork.plan(
                parts, part -> new BucketStates(part, forTables).averages(betas), parameters, forTables);
        List<EliminatedAverages> sums =
                betas.stream().map(beta -> new EliminatedAverages(instance)).toList();
        work.run(execution, (part, byBeta) -> {
            for (int k = 0; k < betas.size(); k++) {
                sums.get(k).add(part, byBeta.get(k));
            }
        });
        List<Observations.AtBeta> rows = IntStream.range(0, betas.size())
                .mapToObj(k -> sums.get(k).finish(betas.get(k), sites))
                .toList();
        String warning = "Elimination does not give absM, q2, q4"
                + (PeriodicCells.of(instance.graph()).isPresent() ? ", chiK" : "")
                + " or P(q), and there are too many states to enumerate; --method epa estimates them.";
        return new Observations(rows, call.provenance(work.description(), List.of(warning)));
    }

    /** The link overlap needs the means of all bonds, also if they are not asked for. */
    private double resultBytes() {
        return (double) SITE_BYTES
                * betas.size()
                * (instance.spins() + instance.graph().edgeCount());
    }
}
