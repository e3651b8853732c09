package org.spindos.runtime.internal.study;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Execution;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.internal.OutputFile;
import org.spindos.runtime.Shard;
import org.spindos.runtime.internal.dispatch.Dispatcher;
import org.spindos.runtime.internal.dispatch.Reply;
import org.spindos.runtime.internal.dispatch.Task;

/** One call's work on a study: finds what its shard still lacks, hands that out, and saves the replies. */
final class PendingRuns {
    private static final Logger LOG = LoggerFactory.getLogger(PendingRuns.class);
    private static final int FAILURES_SHOWN = 10;

    private final Study study;
    private final StudyFolder folder;
    private final Shard shard;
    /** By their place in the whole study, the results that the folder lacks. */
    private final BitSet missing = new BitSet();

    private final AtomicLong done = new AtomicLong();
    private final AtomicLong failed = new AtomicLong();
    private Iterator<WantedResult> wanted = Collections.emptyIterator();
    private int nextInstance;
    private int index;
    private @Nullable StudyInstance loaded;
    private String instanceText = "";

    PendingRuns(Study study, StudyFolder folder, Shard shard) {
        this.study = study;
        this.folder = folder;
        this.shard = shard;
    }

    Study.Counts run(Dispatcher dispatcher, Execution execution) {
        folder.sortOutStale(study);
        long kept = 0;
        for (Optional<WantedResult> result = nextWanted(); result.isPresent(); result = nextWanted()) {
            execution.cancellation().check();
            if ((index - 1) % shard.count() == shard.number() - 1) {
                missing.set(index - 1, !result.get().isIn(folder));
                kept += missing.get(index - 1) ? 0 : 1;
            }
        }
        nextInstance = 0;
        index = 0;
        if (!missing.isEmpty()) {
            dispatcher.run(missing.cardinality(), this::nextTask, this::save, execution);
        }
        return new Study.Counts(done.get(), kept, failed.get());
    }

    private synchronized Optional<Task> nextTask() {
        Optional<WantedResult> result = nextWanted();
        while (result.isPresent() && !missing.get(index - 1)) {
            result = nextWanted();
        }
        return result.map(found -> new StudyTask(found, textOf(found.instance())));
    }

    /** Walks the study instance by instance, so that only one instance's entries exist at a time. */
    private Optional<WantedResult> nextWanted() {
        if (!wanted.hasNext() && nextInstance < study.instances.size()) {
            wanted = study.wanted(study.instances.get(nextInstance++)).iterator();
        }
        if (!wanted.hasNext()) {
            return Optional.empty();
        }
        index = Math.incrementExact(index);
        return Optional.of(wanted.next());
    }

    private String textOf(StudyInstance instance) {
        if (!instance.equals(loaded)) {
            StringWriter text = new StringWriter();
            InstanceFiles.write(instance.load(), text, "json");
            instanceText = text.toString();
            loaded = instance;
            if (instance.generated()) {
                OutputFile.write(
                        folder.toWrite(StudyFolder.instance(instance)), instanceText.getBytes(StandardCharsets.UTF_8));
            }
        }
        return instanceText;
    }

    private void save(Reply reply) {
        folder.save(reply);
        if (!reply.failed()) {
            done.incrementAndGet();
        } else if (failed.incrementAndGet() <= FAILURES_SHOWN) {
            LOG.warn("{} failed: {}", reply.name(), reply.text());
        }
    }
}
