package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.spindos.api.Checkpoint;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/**
 * A sampler that works in short pieces. It supplies a {@link SamplerRun}; this class steps that, saves it, stops it on
 * cancellation, and adds the warnings and the record for replay that all samplers share.
 */
public abstract class ResumableSampler implements Sampler {
    /** Begins a checkpoint that holds the context. Any other begins with its sampler's version, which is positive. */
    private static final int WITH_CONTEXT = -1;

    protected ResumableSampler() {}

    /** Begins a run. It may do a pilot run, which no checkpoint covers. */
    protected abstract SamplerRun start(RunContext context);

    /**
     * Continues from what {@link SamplerRun#save} wrote. The context is restored already, unless the checkpoint is from
     * before the sampler extended this class.
     *
     * @param version the {@link #stateVersion} that wrote it, at most the present one
     */
    protected abstract SamplerRun restore(RunContext context, DataInput in, int version) throws IOException;

    /** Returns the version of what {@link SamplerRun#save} writes. Raise it with every change, and read the old ones. */
    protected int stateVersion() {
        return 1;
    }

    @Override
    public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
        RunContext context = contextOf(instance, parameters, sampling, Observer.NONE);
        Checkpoint checkpoint = sampling.checkpoint();
        try (SamplerRun run = checkpoint.restore(in -> read(context, in)).orElseGet(() -> start(context))) {
            try {
                while (!run.isOver()) {
                    context.execution().cancellation().check();
                    run.advance();
                    if (checkpoint.isDue() && !run.isOver()) {
                        checkpoint.save(out -> write(context, run, out));
                    }
                }
                checkpoint.save(out -> write(context, run, out));
            } catch (CancellationException e) {
                checkpoint.save(out -> write(context, run, out));
                if (!run.hasMeasurements()) {
                    throw e;
                }
            }
            Estimate estimate = run.estimate().build(context, run.isOver());
            if (run.isOver()) {
                context.execution().progress().report(1);
            }
            return estimate;
        }
    }

    /** Checks the parameters, and opens the accounts of a run. */
    protected final RunContext contextOf(
            Instance instance, Parameters parameters, Sampling sampling, Observer observer) {
        return new RunContext(instance, Parameters.of(this, parameters.toMap()), sampling, observer);
    }

    private void write(RunContext context, SamplerRun run, DataOutput out) throws IOException {
        out.writeInt(WITH_CONTEXT);
        out.writeInt(stateVersion());
        context.write(out);
        run.save(out);
    }

    private SamplerRun read(RunContext context, DataInput in) throws IOException {
        int first = in.readInt();
        int version = first == WITH_CONTEXT ? in.readInt() : first;
        if (version < 1 || version > stateVersion()) {
            throw new InputException(
                    "the checkpoint has version " + version + " of the sampler's state, but only those up to "
                            + stateVersion() + " are known; it needs a newer spindos");
        }
        if (first == WITH_CONTEXT) {
            context.read(in);
        } else {
            context.continueVersionOne();
        }
        return restore(context, in, version);
    }
}
