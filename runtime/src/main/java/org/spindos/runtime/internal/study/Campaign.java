package org.spindos.runtime.internal.study;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Execution;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.internal.OutputFile;

/** One call's work on a study: finds what its shard still lacks, hands that out, and saves the replies. */
final class Campaign {
    private static final Logger LOG = LoggerFactory.getLogger(Campaign.class);
    private static final int FAILURES_SHOWN = 10;

    private final Study study;
    private final StudyFolder folder;
    private final Shard shard;
    /** By their place in the whole study, the slots to fill. */
    private final BitSet missing = new BitSet();

    private final AtomicLong done = new AtomicLong();
    private final AtomicLong failed = new AtomicLong();
    private Iterator<Slot> slots = Collections.emptyIterator();
    private int nextSubject;
    private int index;
    private @Nullable Subject loaded;
    private String instanceText = "";

    /** A result that the study calls for. Without a method, it is the exact count of {@code seed} levels. */
    private record Slot(Subject subject, Optional<Method> method, long seed) {
        String path() {
            return method.isPresent()
                    ? StudyFolder.run(subject, method.get(), seed)
                    : StudyFolder.reference(subject, (int) seed);
        }
    }

    Campaign(Study study, StudyFolder folder, Shard shard) {
        this.study = study;
        this.folder = folder;
        this.shard = shard;
    }

    Study.Tally run(Dispatcher dispatcher, Execution execution) {
        folder.sortOutStale(study);
        long kept = 0;
        for (Optional<Slot> slot = nextSlot(); slot.isPresent(); slot = nextSlot()) {
            execution.cancellation().check();
            if (shard.holds(index - 1)) {
                missing.set(
                        index - 1,
                        folder.read(slot.get().path(), slot.get().subject()).isEmpty());
                kept += missing.get(index - 1) ? 0 : 1;
            }
        }
        nextSubject = 0;
        index = 0;
        if (!missing.isEmpty()) {
            dispatcher.run(missing.cardinality(), this::nextTask, this::save, execution);
        }
        return new Study.Tally(done.get(), kept, failed.get());
    }

    private synchronized Optional<Task> nextTask() {
        Optional<Slot> slot = nextSlot();
        while (slot.isPresent() && !missing.get(index - 1)) {
            slot = nextSlot();
        }
        return slot.map(found -> new Task(
                found.path(), textOf(found.subject()), found.subject().warnings(), found.method(), found.seed()));
    }

    /** Walks the study instance by instance, so that only one instance's slots exist at a time. */
    private Optional<Slot> nextSlot() {
        if (!slots.hasNext() && nextSubject < study.subjects.size()) {
            Subject subject = study.subjects.get(nextSubject++);
            slots = Stream.concat(
                            study.referenceLevels.stream()
                                    .mapToObj(levels -> new Slot(subject, Optional.empty(), levels)),
                            study.methods.stream()
                                    .flatMap(method -> study.seeds(method)
                                            .mapToObj(seed -> new Slot(subject, Optional.of(method), seed))))
                    .iterator();
        }
        if (!slots.hasNext()) {
            return Optional.empty();
        }
        index = Math.incrementExact(index);
        return Optional.of(slots.next());
    }

    private String textOf(Subject subject) {
        if (!subject.equals(loaded)) {
            StringWriter text = new StringWriter();
            InstanceFiles.write(subject.load(), text, "json");
            instanceText = text.toString();
            loaded = subject;
            if (subject.generated()) {
                OutputFile.write(
                        folder.toWrite(StudyFolder.instance(subject)), instanceText.getBytes(StandardCharsets.UTF_8));
            }
        }
        return instanceText;
    }

    private void save(Task.Reply reply) {
        folder.save(reply);
        if (!reply.failed()) {
            done.incrementAndGet();
        } else if (failed.incrementAndGet() <= FAILURES_SHOWN) {
            LOG.warn("{} failed: {}", reply.path(), reply.text());
        }
    }
}
