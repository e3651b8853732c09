package org.spindos.cli;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.slf4j.LoggerFactory;
import org.spindos.api.Estimate;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.model.State;

/** Ends as it is told to. */
public final class ScriptedSampler implements Sampler {
    enum Ending {
        DONE,
        CRASH,
        MEMORY,
        CANCEL
    }

    private static final Parameter<Ending> ENDING =
            Parameter.choice("ending", "How it ends", Ending.class).withDefault(Ending.DONE);

    /** Happens in the middle of each run. */
    static Runnable meanwhile = () -> {};

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String description() {
        return "Ends as told";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ENDING);
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        meanwhile.run();
        LoggerFactory.getLogger(getClass()).warn("Only a script.");
        return switch (parameters.get(ENDING)) {
            case CRASH -> throw new IllegalStateException("a fault");
            case MEMORY -> throw new OutOfMemoryError("Java heap space");
            case CANCEL -> throw new CancellationException();
            case DONE ->
                new Estimate(
                        new DensityOfStates(
                                List.of(Level.estimated(-1, Math.log(6), 0.01, true)), OptionalDouble.empty()),
                        State.fromDownSpins(instance.spins(), i -> false),
                        1000,
                        parameters,
                        Map.of(),
                        List.of("Only a script."));
        };
    }
}
