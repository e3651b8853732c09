package org.spindos.cli.bridge;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.spindos.api.Cancellation;
import org.spindos.cli.command.CommandContext;
import org.spindos.cli.command.SpindosCommand;
import org.spindos.runtime.Spindos;

/**
 * Runs commands one after another, for as long as {@linkplain Request requests} can come. Each is answered by any number of
 * {@linkplain ReplyTerminal messages}, and then by one with its exit {@code status} and the {@code files} that it wrote.
 *
 * <p>Both ends are shipped together, so this exchange may change in any release.
 */
public final class CommandBridge {
    private final Replies replies;
    private final MemoryFolder folder = new MemoryFolder();
    private final Map<List<Path>, Spindos> byPluginJars = new HashMap<>();
    private final Map<Long, Call> unfinished = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    private record Call(CommandContext context, CountDownLatch finished) {}

    private CommandBridge(OutputStream out) {
        replies = new Replies(out);
    }

    /** Returns when the requests have ended, and what was still running has been stopped. */
    public static void serve(InputStream requests, OutputStream replies) throws IOException {
        CommandBridge bridge = new CommandBridge(replies);
        try (JsonParser in = Request.parser(requests)) {
            for (Optional<Request> next = Request.next(in); next.isPresent(); next = Request.next(in)) {
                bridge.accept(next.get());
            }
        } finally {
            bridge.stop();
        }
    }

    private void accept(Request request) {
        if (request.cancels()) {
            Optional.ofNullable(unfinished.get(request.id()))
                    .ifPresent(call -> call.context().cancellation().cancel());
            return;
        }
        ReplyTerminal terminal = new ReplyTerminal(replies, request.id(), request.columns());
        Call call = new Call(
                new CommandContext(terminal, new Cancellation(), folder::resolve, byPluginJars), new CountDownLatch(1));
        unfinished.put(request.id(), call);
        worker.execute(() -> run(request, call));
    }

    private void run(Request request, Call call) {
        CommandContext context = call.context();
        folder.write(request.files());
        int status = SpindosCommand.run(
                context,
                List.of(
                        new VariablesCommand(context),
                        new CopyInstanceCommand(context),
                        new CopyResultCommand(context)),
                request.arguments().toArray(String[]::new));
        replies.finish(request.id(), status, folder.takeAllBut(request.files().keySet()));
        unfinished.remove(request.id());
        call.finished().countDown();
    }

    private void stop() {
        worker.shutdown();
        unfinished.values().forEach(call -> call.context().cancellation().cancel());
        unfinished.values().forEach(call -> call.context().cancelAndWait(call.finished()));
    }
}
