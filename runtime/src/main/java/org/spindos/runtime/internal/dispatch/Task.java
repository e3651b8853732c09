package org.spindos.runtime.internal.dispatch;

import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.spindos.api.Execution;
import org.spindos.api.RefusedException;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.model.InputException;
import org.spindos.runtime.Spindos;

/** One run or exact count, complete in itself: it can be sent to a machine that shares no files. */
public interface Task extends Serializable {
    /** Returns what tells its reply from those of the other tasks. */
    String name();

    /** Does the work, and returns what came of it as JSON. */
    String compute(Spindos spindos, Execution execution);

    static String json(Result result) {
        StringWriter json = new StringWriter();
        ResultFiles.write(result, json);
        return json.toString();
    }

    /**
     * Does the work. A failure is a reply too.
     *
     * @throws CancellationException if the execution was cancelled
     */
    default Reply run(Spindos spindos, Execution execution) {
        try {
            String json = compute(spindos, execution);
            // A cancelled sampler returns what it has, which must not pass for a run.
            execution.cancellation().check();
            return new Reply(name(), Reply.Status.DONE, json);
        } catch (InputException e) {
            execution.cancellation().check();
            Reply.Status status = Reply.Status.BAD_INPUT;
            if (e instanceof RefusedException refusal) {
                status = refusal.wantsLargerBudget() ? Reply.Status.BUDGET_TOO_SMALL : Reply.Status.REFUSED;
            }
            return new Reply(name(), status, String.valueOf(e.getMessage()));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            execution.cancellation().check();
            return failure(e instanceof UncheckedIOException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    /** Returns the reply for a task that could not be done. */
    default Reply failure(String reason) {
        return new Reply(name(), Reply.Status.FAILED, reason);
    }
}
