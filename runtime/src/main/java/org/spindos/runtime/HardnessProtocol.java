package org.spindos.runtime;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.api.Result;
import org.spindos.model.Instance;

/** The paper's two runs that measure hardness: parallel tempering with random swaps, then population annealing. */
final class HardnessProtocol {
    private static final double DEFAULT_FLIPS_PER_SPIN = 2e8;
    private static final double TEMPERING_SHARE = 0.8;
    /** The paper anneals its instances with |J| = 1 to this inverse temperature. */
    private static final double LAST_BETA = 5;

    private final SampleRunner runner;

    @Inject
    HardnessProtocol(SampleRunner runner) {
        this.runner = runner;
    }

    Hardness run(Instance instance, SampleRequest request, Execution execution) {
        Map<String, Object> settings = new HashMap<>(Map.of("betas", "paper", "sweeps", 10, "block-flips", "off"));
        settings.putAll(request.parameters());
        settings.put("swaps", "random");
        SampleRequest seeded = request.withSeed(request.seed().orElseGet(Seeds::draw));
        Result tempering =
                sample(instance, seeded.withMethod("pt").withParameters(settings), execution, 0, TEMPERING_SHARE);
        double strongest = instance.scale()
                .unit()
                .times(Math.max(1, instance.strongestWeight()))
                .doubleValue();
        SampleRequest annealing =
                seeded.withMethod("epa").withParameters(Map.of("protocol", "paper", "beta-max", LAST_BETA / strongest));
        return new Hardness(tempering, sample(instance, annealing, execution, TEMPERING_SHARE, 1 - TEMPERING_SHARE));
    }

    /** Spends a share of the request's budget, after the share that is spent already. */
    private Result sample(Instance instance, SampleRequest request, Execution execution, double spent, double share) {
        Budget whole = request.budget();
        double flips = whole.flips().isPresent()
                ? (double) whole.flips().getAsLong()
                : DEFAULT_FLIPS_PER_SPIN * instance.spins();
        Budget part = whole.seconds().isPresent()
                ? Budget.ofSeconds(share * whole.seconds().getAsDouble())
                : Budget.ofFlips(Math.max(1, share * flips));
        Progress progress = fraction -> execution.progress().report(spent + share * fraction);
        Result result = runner.run(instance, request.withBudget(part), execution.withProgress(progress));
        execution.cancellation().check();
        return result;
    }
}
