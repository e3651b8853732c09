package org.spindos.runtime.internal.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;

/** Runs one part after another, each with all threads, all memory and the checkpoint. */
record LocalWorkers(SingleRun sampler, PartSettings settings, SavedParts saved) implements PartWorkers {
    @Override
    public int slots() {
        return 1;
    }

    @Override
    public Optional<RefusedException> run(List<Part> parts, Consumer<FinishedPart> results, Execution execution) {
        Optional<RefusedException> refusal = Optional.empty();
        for (int k = 0; k < parts.size(); k++) {
            execution.cancellation().check();
            Part part = parts.get(k);
            int before = k;
            Progress progress = share -> execution.progress().report((before + share) / parts.size());
            try {
                Result result = sampler.run(
                        settings.request(part.seed(), part.budget()),
                        execution.withProgress(progress),
                        saved.checkpointOf(part));
                results.accept(new FinishedPart(part, result));
            } catch (RefusedException e) {
                if (!e.wantsLargerBudget()) {
                    throw e;
                }
                refusal = Optional.of(e);
            }
        }
        return refusal;
    }
}
