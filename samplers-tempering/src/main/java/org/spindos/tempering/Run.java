package org.spindos.tempering;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.spindos.api.Budget;
import org.spindos.api.Execution;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.estimators.internal.Calibration;
import org.spindos.estimators.internal.Numerics;
import org.spindos.estimators.internal.Side;
import org.spindos.estimators.internal.Storage;
import org.spindos.estimators.internal.Timetable;

/** The three phases of the chains, epoch by epoch: the warm-up, and two halves of measurement. It is saved between epochs. */
final class Run implements AutoCloseable {
    private static final int VERSION = 1;
    /** The shares of the budget at which the phases end. */
    private static final double[] GOALS = {0.22, 0.61, 1};

    private static final int USUAL_SWEEPS = 20;
    /** A short run gives up sweeps to keep about this many swaps. */
    private static final double FEW_STEPS = 200;

    private static final int MIN_STEPS = 12;
    private static final double EPOCHS = 100;
    /** An epoch keeps the histograms of all its steps, and delays a cancellation. */
    private static final int MAX_EPOCH_STEPS = 64;

    private static final double MAX_EPOCH_FLIPS = 1e9;

    private final Job job;
    private final String betas;
    private final int sweeps;
    private final Timetable timetable;
    private final List<Chains> chains = new ArrayList<>();

    private Run(Job job, String betas, int sweeps, Timetable timetable) {
        this.job = job;
        this.betas = betas;
        this.sweeps = sweeps;
        this.timetable = timetable;
    }

    static Run resumeOrStart(Job job) {
        return job.sampling.checkpoint().restore(in -> read(job, in)).orElseGet(() -> start(job));
    }

    /**
     * Does what is left, and tells whether it got to the end.
     *
     * @throws CancellationException if it was cancelled before any measurement
     */
    boolean temper() {
        Execution execution = job.sampling.execution();
        while (!timetable.isOver() && !execution.cancellation().isCancelled()) {
            int phase = timetable.phase();
            for (Chains side : chains) {
                if (phase == 0) {
                    side.warmUp(timetable.epochLength());
                } else {
                    side.measure(timetable.epochLength(), phase - 1);
                }
            }
            execution
                    .progress()
                    .report(timetable.finishEpoch(
                            Timetable.spent(job.sampling.budget(), job.usualFlips(), job.meter), GOALS[phase]));
            if (job.sampling.checkpoint().isDue()) {
                save();
            }
        }
        save();
        if (timetable.isOver()) {
            execution.progress().report(1);
        } else if (timetable.phase() == 0 || timetable.epochs() == timetable.end(0)) {
            execution.cancellation().check();
        }
        return timetable.isOver();
    }

    List<Chains> chains() {
        return chains;
    }

    /** A budget in flips finds the same temperatures again. Any other run records them. */
    Parameters resolve(Parameters given) {
        Parameters resolved = timetable.resolve(given.with(ParallelTempering.SWEEPS, sweeps), job.sampling.budget());
        return job.sampling.budget().flips().isPresent() ? resolved : resolved.with(ParallelTempering.BETAS, betas);
    }

    @Override
    public void close() {
        chains.forEach(Chains::close);
    }

    private static Run start(Job job) {
        Budget budget = job.sampling.budget();
        Optional<Timetable> given = Timetable.given(job.parameters, budget);
        double flips = budget.seconds().isPresent()
                ? budget.seconds().getAsDouble()
                        * Calibration.flipsPerSecond(job.instance, job.sampling, job.stratum(), job.meter)
                        / 2
                : budget.flips().isPresent() ? (double) budget.flips().getAsLong() : job.usualFlips();
        String betas = job.parameters
                .find(ParallelTempering.BETAS)
                .orElseGet(() -> job.sides.stream()
                        .map(side ->
                                Temperatures.textOf(Spacing.find(job, side, flips / job.sides.size()), job.instance))
                        .collect(Collectors.joining("/")));
        List<Temperatures> temperatures = job.sides.stream()
                .map(side -> Temperatures.parse(betas, side, job.instance))
                .toList();
        double perSweep = (double) job.chains
                * job.instance.spins()
                * temperatures.stream().mapToInt(Temperatures::size).sum();
        double allSweeps = (flips - (budget.seconds().isPresent() ? 0 : (double) job.meter.flips())) / perSweep;
        int sweeps = job.parameters.find(ParallelTempering.SWEEPS).orElse((int)
                Numerics.clamp(allSweeps / FEW_STEPS, 2, USUAL_SWEEPS));
        if (given.isEmpty() && allSweeps < (double) MIN_STEPS * sweeps) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "a budget of %s is too small to temper this instance; give about %.1e flips or more",
                    budget,
                    4.0 * MIN_STEPS * sweeps * perSweep));
        }
        int epoch = (int)
                Numerics.clamp(Math.min(allSweeps / EPOCHS, MAX_EPOCH_FLIPS / perSweep) / sweeps, 1, MAX_EPOCH_STEPS);
        Run run = new Run(job, betas, sweeps, given.orElseGet(() -> new Timetable(epoch)));
        for (int s = 0; s < temperatures.size(); s++) {
            run.chains.add(Chains.start(job, job.sides.get(s), temperatures.get(s), sweeps));
        }
        return run;
    }

    private void save() {
        job.sampling.checkpoint().save(out -> {
            out.writeInt(VERSION);
            Storage.write(out, betas.chars().toArray());
            out.writeInt(sweeps);
            timetable.write(out);
            job.meter.write(out);
            job.best.write(out);
            for (Chains side : chains) {
                side.write(out);
            }
        });
    }

    private static Run read(Job job, DataInput in) throws IOException {
        Storage.requireVersion(in, VERSION);
        int[] text = Storage.readInts(in);
        Run run = new Run(job, new String(text, 0, text.length), in.readInt(), Timetable.read(in));
        job.meter.read(in);
        job.best.read(in);
        for (Side side : job.sides) {
            run.chains.add(Chains.read(job, side, Temperatures.parse(run.betas, side, job.instance), run.sweeps, in));
        }
        return run;
    }
}
