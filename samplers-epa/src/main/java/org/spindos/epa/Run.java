package org.spindos.epa;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Parameters;
import org.spindos.estimators.internal.Side;
import org.spindos.estimators.internal.Storage;

/** The anneals of H and -H from their plan on, with the checkpoints between their rounds. */
final class Run {
    private static final int VERSION = 1;

    private final Job job;
    private final Plan plan;
    private final List<Anneal> anneals;
    private @Nullable Annealer annealer;

    private Run(Job job, Plan plan, List<Anneal> anneals, @Nullable Annealer annealer) {
        this.job = job;
        this.plan = plan;
        this.anneals = anneals;
        this.annealer = annealer;
    }

    static Run resumeOrStart(Job job) {
        return job.sampling()
                .checkpoint()
                .restore(in -> read(job, in))
                .orElseGet(() -> new Run(job, Planner.plan(job), new ArrayList<>(), null));
    }

    /**
     * Does what is left, and tells whether it got to the end.
     *
     * @throws CancellationException if it was cancelled before the first stage was over
     */
    boolean annealAll() {
        try {
            while (anneals.size() < job.sides().size()) {
                anneal(job.sides().get(anneals.size()));
            }
            save();
            return true;
        } catch (CancellationException e) {
            save();
            if (annealer != null && annealer.stages() > 0) {
                anneals.add(annealer.toAnneal());
            }
            if (anneals.isEmpty()) {
                throw e;
            }
            return false;
        } finally {
            if (annealer != null) {
                annealer.close();
            }
        }
    }

    List<Anneal> anneals() {
        return List.copyOf(anneals);
    }

    Parameters resolve(Parameters given) {
        return plan.resolve(job, given, anneals);
    }

    private void anneal(Side side) {
        Pace pace = plan.pace(job, side);
        Annealer present = annealer != null ? annealer : Annealer.start(job, side, plan.population(), job.seed(side));
        annealer = present;
        while (present.proceed(pace)) {
            if (job.sampling().checkpoint().isDue()) {
                save();
            }
        }
        if (present.stages() == 0) {
            throw Planner.tooSmall(job, plan.budget());
        }
        anneals.add(present.toAnneal());
        present.close();
        annealer = null;
    }

    private void save() {
        job.sampling().checkpoint().save(out -> {
            out.writeInt(VERSION);
            job.write(out);
            plan.write(out);
            Storage.write(out, anneals, Anneal::write);
            out.writeBoolean(annealer != null);
            if (annealer != null) {
                annealer.write(out);
            }
        });
    }

    private static Run read(Job job, DataInput in) throws IOException {
        Storage.requireVersion(in, VERSION);
        job.read(in);
        return new Run(
                job,
                Plan.read(in),
                Storage.readList(in, Anneal::read),
                in.readBoolean() ? Annealer.read(job, in) : null);
    }
}
