package org.spindos.cli;

import java.util.HashMap;
import java.util.Map;
import org.spindos.api.Budget;
import org.spindos.api.Result;
import org.spindos.model.Instance;
import org.spindos.runtime.SampleRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Measures how hard an instance is to equilibrate: by tempering's relaxation time, and by annealing's families. */
@Command(
        name = "hardness",
        description = "Measure the relaxation time of parallel tempering, and rho_t.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {"  spindos hardness chimera.txt", "  spindos hardness chimera.txt --time 10min -p chains=128"})
final class HardnessCommand implements Runnable {
    private static final double DEFAULT_FLIPS_PER_SPIN = 2e8;
    private static final double TEMPERING_SHARE = 0.8;
    /** The paper anneals its instances with |J| = 1 to this inverse temperature. */
    private static final double LAST_BETA = 5;

    private final Session session;

    @Mixin
    InstanceInput input = new InstanceInput();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    ParameterOption parameters = new ParameterOption();

    @Mixin
    ExecutionOptions means = new ExecutionOptions();

    HardnessCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        SampleRequest request = run.request();
        Instance instance = input.read(session.terminal()).instance();
        Map<String, Object> settings = new HashMap<>(Map.of("betas", "paper", "sweeps", 10));
        settings.putAll(parameters.settings());
        settings.put("swaps", "random");
        Result.Sampled tempering =
                sample("tempering", instance, request.withMethod("pt").withParameters(settings), TEMPERING_SHARE);
        double strongest = instance.scale()
                .unit()
                .times(Math.max(1, instance.strongestWeight()))
                .doubleValue();
        Result.Sampled annealing = sample(
                "annealing",
                instance,
                request.withSeed(tempering.seed())
                        .withParameters(Map.of("protocol", "paper", "beta-max", LAST_BETA / strongest)),
                1 - TEMPERING_SHARE);
        session.terminal().print(HardnessSummary.of(input.file + ": " + Summary.size(instance), tempering, annealing));
    }

    private Result.Sampled sample(String activity, Instance instance, SampleRequest request, double share) {
        Budget whole = run.budget();
        Budget part = whole.seconds().isPresent()
                ? Budget.ofSeconds(share * whole.seconds().getAsDouble())
                : Budget.ofFlips(Math.max(
                        1,
                        share
                                * (whole.flips().isPresent()
                                        ? (double) whole.flips().getAsLong()
                                        : DEFAULT_FLIPS_PER_SPIN * instance.spins())));
        try (ProgressDisplay progress = new ProgressDisplay(session.terminal(), activity)) {
            Result result =
                    session.spindos().sample(instance, request.withBudget(part), means.execution(session, progress));
            session.cancellation().check();
            return (Result.Sampled) result.origin();
        }
    }
}
