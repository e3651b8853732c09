package org.spindos.runtime.internal.parts;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spindos.api.Budget;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.api.RefusedException;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.internal.result.ResultJsonReader;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.internal.dispatch.Cluster;
import org.spindos.runtime.internal.dispatch.Reply;
import org.spindos.runtime.internal.dispatch.Task;

/** Sends each part to a cluster as a task. A part that fails lets the others of its round finish. */
final class ClusterWorkers implements PartWorkers {
    private final Cluster.Connection connection;
    private final Supplier<String> instanceText;
    private final PartSettings settings;
    private final SavedParts saved;
    private final Cancellation cancellation;

    /** Without flips, the sampler chooses the budget. */
    private record PartTask(String name, String instance, PartSettings settings, long seed, long flips)
            implements Task {
        @Override
        public String compute(Spindos spindos, Execution execution) {
            return Task.json(spindos.sample(
                    InstanceFiles.parse(instance, ReadOptions.defaults()).instance(),
                    settings.request(seed, flips > 0 ? Budget.ofFlips((double) flips) : Budget.automatic()),
                    execution));
        }
    }

    ClusterWorkers(
            Cluster.Connection connection,
            Instance instance,
            PartSettings settings,
            SavedParts saved,
            Cancellation cancellation) {
        this.connection = connection;
        this.settings = settings;
        this.saved = saved;
        this.cancellation = cancellation;
        instanceText = Suppliers.memoize(() -> {
            StringWriter text = new StringWriter();
            InstanceFiles.write(instance, text, "json");
            return text.toString();
        });
    }

    @Override
    public int slots() {
        return connection.slots(cancellation);
    }

    @Override
    public Optional<RefusedException> run(List<Part> parts, Consumer<FinishedPart> results, Execution execution) {
        Map<String, Part> byName = parts.stream().collect(Collectors.toMap(ClusterWorkers::name, part -> part));
        Iterator<Part> waiting = parts.iterator();
        SortedMap<Integer, Reply> failures = new TreeMap<>();
        Progress progress = share -> {
            saved.saveIfDue();
            execution.progress().report(share);
        };
        connection.run(
                parts.size(),
                () -> waiting.hasNext() ? Optional.of(task(waiting.next())) : Optional.empty(),
                reply -> {
                    Part part = Objects.requireNonNull(byName.get(reply.name()));
                    if (reply.failed()) {
                        failures.put(part.number(), reply);
                    } else {
                        results.accept(new FinishedPart(part, ResultJsonReader.read(Source.of(reply.text()))));
                    }
                },
                execution.withProgress(progress));
        return failures.values().stream().map(ClusterWorkers::refusalOfBudget).reduce((earlier, later) -> later);
    }

    @Override
    public void close() {
        connection.close();
    }

    private Task task(Part part) {
        return new PartTask(name(part), instanceText.get(), settings, part.seed(), part.flips());
    }

    private static String name(Part part) {
        return "part " + part.number();
    }

    /** Throws any other failure, as the part would have thrown it here. */
    private static RefusedException refusalOfBudget(Reply reply) {
        if (reply.status() == Reply.Status.FAILED) {
            throw new UncheckedIOException("a run failed on the cluster: " + reply.text(), new IOException());
        }
        if (reply.status() == Reply.Status.BAD_INPUT) {
            throw new InputException(reply.text());
        }
        if (reply.status() == Reply.Status.REFUSED) {
            throw new RefusedException(reply.text());
        }
        return RefusedException.ofSmallBudget(reply.text());
    }
}
