package org.example.muca;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import org.spindos.api.Parameter;
import org.spindos.api.RefusedException;
import org.spindos.sampling.ResumableSampler;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.SharedParameters;

/**
 * Multicanonical sampling (Berg and Neuhaus 1992): a walk whose weights make all energies about equally likely. Independent
 * walkers give the errors. It suits small instances with single levels.
 */
public final class Multicanonical extends ResumableSampler {
    static final Parameter<Integer> WALKERS = Parameter.integer(
                    "walkers", "independent walkers, which give the errors", 8, 1024)
            .withDefault(16);
    private static final int MAX_BOUND = 100_000;

    @Override
    public String name() {
        return "muca";
    }

    @Override
    public String description() {
        return "Multicanonical sampling, as an example of a plugin";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WALKERS, SharedParameters.SCHEDULE);
    }

    @Override
    protected SamplerRun start(RunContext context) {
        if (context.instance().bound() > MAX_BOUND) {
            throw new RefusedException("muca needs small integer couplings");
        }
        return new MulticanonicalRun(context);
    }

    @Override
    protected SamplerRun restore(RunContext context, DataInput in, int version) throws IOException {
        return new MulticanonicalRun(context).read(in);
    }
}
